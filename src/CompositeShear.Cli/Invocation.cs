using System.CommandLine;
using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Reports.Formats;
using CompositeShear.Rules;

namespace CompositeShear.Cli;

/// <summary>One run of a command: its arguments, read into what the libraries take, and the problems found so far.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    private readonly List<string> _inputs = [];
    private RuleLibrary? _library;

    public Terminal Terminal => terminal;

    public ProblemList Problems { get; } = new();

    /// <summary>The built-in rules and those of --rules-dir.</summary>
    public RuleLibrary Library =>
        _library ??= All(Shared.RulesDir)
            .Aggregate(BuiltIn.Library, (library, folder) => library.WithDirectory(folder));

    /// <summary>The ids of --rules.</summary>
    public List<Located> RuleIds => List(Shared.Rules);

    public UnitSystem? Units => Get(Shared.Units) is null ? null : Word<UnitSystem>(Shared.Units);

    public PaperSize? Paper => Get(Shared.Paper) is null ? null : Word<PaperSize>(Shared.Paper);

    /// <summary>The words of an option that is written A,B.</summary>
    public List<Located> List(Option<string[]> option) =>
        [
            .. All(option)
                .SelectMany(words => words.Split(',', StringSplitOptions.TrimEntries))
                .Select(word => new Located(new Location(option.Name), word)),
        ];

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    public string[] All(Option<string[]> option) => parsed.GetValue(option) ?? [];

    /// <summary>Notes that a file is read, so that no output can replace it.</summary>
    public string Reads(string path)
    {
        _inputs.Add(path);
        return path;
    }

    /// <summary>A member file with --loads, --set and --units applied. What can be read is, and the rest goes to <see cref="Problems"/>.</summary>
    public Member ReadMember(string path)
    {
        var member = MemberFile.Read(
            TextFile.Read(Reads(path), warn: note => Terminal.Say($"warning: {note}")),
            path,
            Problems
        );
        DecimalMarks.RefuseAmbiguous(WithSettings(member), Problems);
        var loaded = this.WithLoads(member);
        foreach (
            var name in Pairs(Shared.Set)
                .Select(setting => setting.Key)
                .Where(key => CaseOverrides.IsHidden(loaded, key.Value))
        )
        {
            Problems.Add(
                name.At,
                $"Setting {name.Value} would change nothing, because every load case gives its own: {CaseOverrides.ValuesOf(loaded.Loads, name.Value)}. "
                    + $"Change those values, or take {name.Value} out of 'inputs' so that --set replaces them."
            );
        }

        return WithSettings(loaded) with
        {
            Units = Units ?? member.Units,
        };

        Member WithSettings(Member unset) =>
            Pairs(Shared.Set).Aggregate(unset, (changed, setting) => changed.With(setting.Key.Value, setting.Value));
    }

    /// <summary>The values of an option that is written name=value.</summary>
    public List<Setting> Pairs(Option<string[]> option)
    {
        var at = new Location(option.Name);
        var pairs = new List<Setting>();
        foreach (var text in All(option))
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value])
            {
                pairs.Add(new Setting(new Located(at, name), new Located(at, value)));
            }
            else
            {
                Problems.Add(
                    at,
                    $"'{Spelling.Shorten(text)}' must be written as {option.HelpName}. Put quotes around it if it has a space."
                );
            }
        }

        return pairs;
    }

    /// <summary>The format of standard output, if --format gives one.</summary>
    public ReportFormat? Format(Predicate<ReportFormat> offered)
    {
        if (Get(Shared.Format)?.ToLowerInvariant() is not { } word)
        {
            return null;
        }

        string[] words = ["text", "json", "csv", "md"];
        var known = words.Where((_, index) => offered((ReportFormat)index)).ToList();
        return known.Contains(word)
            ? (ReportFormat)Array.IndexOf(words, word)
            : throw new InputException(
                $"This command cannot show '{Spelling.Shorten(word)}' in the terminal. Write {Spelling.List(known, "or")}. For other formats, write a file with --out.",
                new Location(Shared.Format.Name)
            );
    }

    /// <summary>Starts an output file.</summary>
    /// <exception cref="InputException">It would replace an input, or cannot be created.</exception>
    public OutputFile Create(string path)
    {
        // From here on, the terminal's signals remove a file that is cut short.
        Terminal.Cancellation.ThrowIfCancellationRequested();
        return File.Exists(path) && IsInput(path)
            ? throw new InputException(
                "This is one of the input files, so it will not be overwritten. Give --out another name.",
                new Location(path)
            )
            : new OutputFile(path);
    }

    /// <summary>The report on the sheet that --paper names, if it names one.</summary>
    public Report OnPaper(Report report) => Paper is { } paper ? report.On(paper) : report;

    /// <summary>Writes the report to every --out file, all or none, and then to standard output.</summary>
    /// <param name="report">The report.</param>
    /// <param name="others">Other reports by the paths of their files, which are written together with those of --out.</param>
    public void Emit(Report report, params KeyValuePair<string, Report>[] others) => Emit(report, others, []);

    /// <summary>The same, with a text file among the files.</summary>
    public void Emit(Report report, string path, string text) => Emit(report, [], [KeyValuePair.Create(path, text)]);

    private void Emit(Report report, KeyValuePair<string, Report>[] others, KeyValuePair<string, string>[] texts)
    {
        report = OnPaper(report);
        var format = Format(report.Has) ?? ReportFormat.Text;
        var targets = All(Shared.Out)
            .Distinct()
            .Select(path => KeyValuePair.Create(path, report))
            .Concat(others)
            .ToList();
        List<string> paths = [.. targets.Select(target => target.Key), .. texts.Select(text => text.Key)];
        var formats = targets.ConvertAll(target => FileFormats.Of(target.Key, target.Value.Has));
        Problems.ThrowIfAny();
        WriteAll(paths, files =>
        {
            foreach (var (file, target, fileFormat) in files.Zip(targets, formats))
            {
                file.Write(stream =>
                    OnPaper(target.Value).Write(fileFormat, stream, Terminal.Warn, Terminal.Cancellation)
                );
            }

            foreach (var (file, text) in files.Skip(targets.Count).Zip(texts))
            {
                file.Write(stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text.Value)));
            }

            return files;
        });
        Terminal.OutputFor(format).Write(report.Render(format));
        paths.ForEach(path => Terminal.Say($"Wrote {path}"));
    }

    /// <summary>Runs code that writes several files, which all take their names once it has ended, or none do.</summary>
    public T WriteAll<T>(List<string> paths, Func<List<OutputFile>, T> write)
    {
        var files = new List<OutputFile>();
        try
        {
            paths.ForEach(path => files.Add(Create(path)));
            var result = write(files);
            Terminal.Cancellation.ThrowIfCancellationRequested();
            OutputFile.Commit(files);
            return result;
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    /// <summary>Prints lines of text, or JSON if --format asks for it.</summary>
    public void EmitLines(IEnumerable<string> lines, Func<string> json)
    {
        if (Format(format => format is ReportFormat.Text or ReportFormat.Json) == ReportFormat.Json)
        {
            Terminal.PrintJson(json());
        }
        else
        {
            Terminal.PrintLines(lines);
        }
    }

    /// <summary>Prints a file for the user to edit, or writes it to a path where there is none yet.</summary>
    public void EmitNew(string text, string? path) =>
        EmitText(
            text,
            File.Exists(path)
                ? throw new InputException(
                    "This file already exists, and was not overwritten. Give another name, or delete it first.",
                    new Location(path)
                )
                : path
        );

    /// <summary>Prints a text, or writes it to a path.</summary>
    public void EmitText(string text, string? path)
    {
        if (path is null)
        {
            Terminal.Print(text);
            return;
        }

        using var file = Create(path);
        file.Write(stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));
        file.Commit();
        Terminal.Say($"Wrote {path}");
    }

    private bool IsInput(string path)
    {
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var ruleFiles = _library?.Files.Where(file => !file.IsBuiltIn).Select(file => file.Name) ?? [];
        return _inputs.Concat(ruleFiles).Select(OutputFile.RealPath).Contains(OutputFile.RealPath(path), comparer);
    }

    /// <summary>The word of an option that was given, or null with a problem noted.</summary>
    public T? Word<T>(Option<string> option)
        where T : struct, Enum
    {
        var word = Get(option)!;
        if (Keyword.Parse<T>(word) is null)
        {
            Problems.Add(
                new Location(option.Name),
                $"'{Spelling.Shorten(word)}' is not one of the choices. Write {Spelling.List(Keyword.All<T>(), "or")}."
            );
        }

        return Keyword.Parse<T>(word);
    }
}
