using System.IO.Enumeration;

namespace CompositeShear.Rules;

/// <summary>Finds the user's rule files.</summary>
internal static class RuleFolder
{
    /// <summary>The rule sets, member kinds and parts in a folder and below it, or in one file. Hidden folders and links to folders are passed over.</summary>
    /// <exception cref="InputException">The path does not exist, or a file cannot be read.</exception>
    public static List<RuleFile> Read(string path)
    {
        if (!Directory.Exists(path) && !File.Exists(path))
        {
            throw new InputException("There is no such folder or file. Check the path.", new Location(path));
        }

        var paths = File.Exists(path) ? [path] : Search(path).Take(SizeLimits.RuleFiles + 1).ToList();
        if (paths.Count > SizeLimits.RuleFiles)
        {
            throw new InputException($"The folder holds more than {SizeLimits.RuleFiles} YAML files. Name a folder that holds only rules.", new Location(path));
        }

        paths.Sort(StringComparer.Ordinal);
        var (problems, head) = (new ProblemList(), new byte[1024]);
        var files = paths.Select(file => problems.Try(new Location(file), () => Glance(file, head) ?? RuleFile.FromText(file, TextFile.Read(file))!)).OfType<RuleFile>().ToList();
        problems.ThrowIfAny();
        return files;
    }

    /// <summary>A rule set that names itself in its first lines. The rest is read only if it is used.</summary>
    private static RuleFile? Glance(string path, byte[] head)
    {
        using var stream = TextFile.Open(path, bufferSize: 0);
        var start = stream.CanSeek && stream.Length <= SizeLimits.YamlBytes ? head.AsSpan(0, stream.Read(head)) : [];
        return RuleFile.FromHead(path, System.Text.Encoding.UTF8.GetString(start[..(start.LastIndexOf((byte)'\n') + 1)]));
    }

    private static FileSystemEnumerable<string> Search(string folder) => new(folder, (ref entry) => entry.ToSpecifiedFullPath(), new EnumerationOptions { RecurseSubdirectories = true })
    {
        ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && Path.GetExtension(entry.FileName.ToString()).ToLowerInvariant() is ".yaml" or ".yml",
        ShouldRecursePredicate = (ref entry) => entry.ToFileSystemInfo().LinkTarget is null,
    };
}
