using System.CommandLine;
using CompositeShear.Reports.Packages;
using CompositeShear.Rules;

namespace CompositeShear.Cli;

/// <summary>The member files of a command that makes one package of several.</summary>
internal static class MemberFiles
{
    public static Argument<string[]> Argument(string description) =>
        new("MEMBER.yaml")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = $"{description} Name several files to get one combined report.",
        };

    /// <summary>Does the same for each file.</summary>
    /// <exception cref="InputException">There are problems. Those of all the files are listed.</exception>
    public static List<T> Each<T>(Invocation call, Argument<string[]> files, Func<Member, T> work)
        where T : class
    {
        var paths = call.Get(files).SelectMany(Expand).Distinct().ToList();
        Package.RequireCount(paths.Count);
        var results = paths
            .Select(path => call.Problems.Try(default, () => work(call.ReadMember(path))))
            .OfType<T>()
            .ToList();
        call.Problems.ThrowIfAny();
        return results;
    }

    /// <summary>Windows shells leave a name such as *.yaml for the program to expand.</summary>
    private static IEnumerable<string> Expand(string path)
    {
        var folder = Path.GetDirectoryName(path) ?? "";
        var pattern = Path.GetFileName(path);
        return
            !pattern.AsSpan().ContainsAny('*', '?') || File.Exists(path) || !Directory.Exists(Path.Combine(".", folder))
            ? [path]
            : Directory
                .GetFiles(Path.Combine(".", folder), pattern)
                .Select(file => Path.Join(folder, Path.GetFileName(file)))
                .Order(StringComparer.Ordinal)
                .DefaultIfEmpty(path);
    }
}
