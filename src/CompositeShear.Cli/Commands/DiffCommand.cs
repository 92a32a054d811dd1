using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class DiffCommand()
    : Verb(
        "diff",
        "Show what changed between two rule sets, two codes or two member files, and how that affects the results.",
        [
            Before,
            After,
            On,
            .. TableArguments.All,
            .. TableArguments.ForForces,
            TableArguments.Id,
            AllMembers,
            .. RuleChoice.Options,
            Title,
            Shared.Set,
            Shared.Units,
            .. Shared.Reporting,
        ]
    )
{
    private const int LongestTitle = 200;

    private static readonly Argument<string> Before = new("A")
    {
        Description =
            "The old version: a code or rule set (its id, such as aisc-360@2016, or its file), or a member file.",
    };
    private static readonly Argument<string> After = new("B")
    {
        Description = "The new version, of the same type as A.",
    };
    private static readonly Option<string> On = new("--on")
    {
        HelpName = "MEMBER.yaml|TABLE",
        Description = "A member file or a table of members, to check under both A and B. A table also needs --member.",
    };
    private static readonly Option<bool> AllMembers = new("--all-members")
    {
        Description =
            "In CSV output, list every member of the table, not only those whose result changes. XLSX output always lists them all.",
    };
    private static readonly Option<string> Title = new("--title")
    {
        HelpName = "TEXT",
        Description = "The title of the report. Default: the names of A and B.",
    };

    public override int Run(Invocation call)
    {
        var before = call.Problems.Try(default, () => Find(call, call.Get(Before)));
        var after = call.Problems.Try(default, () => Find(call, call.Get(After)));
        var isTable =
            call.UsesTable() || Path.GetExtension(call.Get(On))?.ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx";
        if (before is MemberPath first && after is MemberPath second)
        {
            return OfMembers(call, first.Path, second.Path);
        }

        if (before is not null && after is not null && before.GetType() != after.GetType())
        {
            throw new InputException(
                $"{call.Get(Before)} is {SortOf(before)}, and {call.Get(After)} is {SortOf(after)}. Name two rule sets, two codes or two member files."
                    + (
                        before is MemberPath || after is MemberPath
                            ? " To check one member under two editions, give it with --on."
                            : ""
                    )
            );
        }

        Refuse(call, RuleChoice.Options, "This option applies only when comparing two member files. Leave it out.");
        Refuse(
            call,
            isTable ? [] : [AllMembers],
            "This option applies only to a table of members. Add --on with the table's file, or leave the option out."
        );
        return isTable ? OnTable(call, before, after) : OfRules(call, before, after);
    }

    private static int OfRules(Invocation call, object? before, object? after)
    {
        var member = call.Get(On) is { } path ? call.Problems.Try(default, () => call.ReadMember(path)) : null;
        if (call.Get(On) is null)
        {
            Refuse(
                call,
                [Shared.Set, .. TableArguments.ForMember, TableArguments.LoadsSheet],
                "This option needs a member to check. Add --on with a member file, or leave the option out."
            );
        }

        // With all three at hand, the member's own faults are listed with any others.
        if (before is null || after is null || member is null)
        {
            call.Problems.ThrowIfAny();
        }

        var units = call.Units ?? UnitSystem.SI;
        var title = ReadTitle(call);
        if (before is DesignCode first && after is DesignCode second)
        {
            var codes = member is null
                ? CodeDiff.Of(first, second, units)
                : CodeDiff.On(first, second, member, call.Problems);
            call.Emit(codes.ToReport(title));
            return ExitCode.Done;
        }

        var ruleSets = member is null
            ? RuleDiff.Of((RuleSet)before!, (RuleSet)after!, units)
            : RuleDiff.On((RuleSet)before!, (RuleSet)after!, member, call.Problems);
        call.Emit(ruleSets.ToReport(title));
        return ExitCode.Done;
    }

    private static int OfMembers(Invocation call, string beforePath, string afterPath)
    {
        Refuse(
            call,
            [On, AllMembers, TableArguments.Member],
            "This option applies only when comparing two rule sets or two codes, not two member files. Leave it out."
        );
        var after = call.Problems.Try(default, () => RuleChoice.Check(call, call.ReadMember(afterPath)));
        var before = call.Problems.Try(default, () =>
            RuleChoice.Check(call, call.ReadMember(beforePath) with { Units = after?.Units })
        );
        call.Problems.ThrowIfAny();
        call.Emit(MemberDiff.Of(call.Library, before!, after!).ToReport(ReadTitle(call)));
        return ExitCode.Done;
    }

    private static int OnTable(Invocation call, object? before, object? after)
    {
        var title = ReadTitle(call);
        call.Problems.ThrowIfAny();
        var path = call.Get(On)
            ?? throw new InputException(
                "--member, --map, --sheet and --decimal apply only to a table. Add --on with the table's file, or leave them out."
            );
        var plan = call.PlanBatch(path, call.MemberKind(), []);
        call.Problems.ThrowIfAny();
        var run = new InventoryRun(plan, Check, call.Terminal.Cancellation);
        var diff = before is DesignCode code
            ? InventoryDiff.Of(code, (DesignCode)after!, run)
            : InventoryDiff.Of((RuleSet)before!, (RuleSet)after!, run);
        call.Emit(diff.ToReport(title, call.Get(AllMembers)));
        if (diff.Effect.Changes.Count < diff.Changed && !call.Get(AllMembers))
        {
            call.Terminal.Warn(
                $"CSV and JSON list only the first {InventoryEffect.MostListed} changes. With --all-members, CSV lists every member."
            );
        }

        return diff.Tally.HasErrors ? ExitCode.BadInput : ExitCode.Done;

        BatchTally Check(Batch batch, Func<IRowSink> sink)
        {
            call.SayReading(batch);
            return call.RunBatch(batch, [sink]);
        }
    }

    /// <summary>A rule set, a code, or the path of a member file. A file may hold another text of a rule set that the library has.</summary>
    private static object Find(Invocation call, string name)
    {
        if (Path.GetExtension(name).ToLowerInvariant() is not (".yaml" or ".yml"))
        {
            return call.Library.IsCode(name) ? call.Library.FindCode(name) : call.Library.Find(name);
        }

        return RuleFile.FromText(name, TextFile.Read(call.Reads(name))) switch
        {
            null => new MemberPath(name),
            { Role: FileRole.RuleSet } file => call.Library.With([file], replace: true).Find(file.Id),
            { Role: FileRole.Code } file => call.Library.With([file], replace: true).FindCode(file.Id),
            var file => throw new InputException(
                $"This is a {file.Role.Phrase()}. Name two rule sets, two codes or two member files.",
                new Location(name)
            ),
        };
    }

    private static string SortOf(object side) =>
        side switch
        {
            DesignCode => "a code",
            RuleSet => "a rule set",
            _ => "a member file",
        };

    private static string? ReadTitle(Invocation call)
    {
        var title = call.Get(Title)?.Trim();
        if (title?.Length is 0 or > LongestTitle)
        {
            call.Problems.Add(new Location(Title.Name), $"The title must have 1 to {LongestTitle} characters.");
        }

        return title;
    }

    private static void Refuse(Invocation call, IEnumerable<Option> options, string message)
    {
        foreach (var option in options.Where(call.Has))
        {
            call.Problems.Add(new Location(option.Name), message);
        }
    }

    private sealed record MemberPath(string Path);
}
