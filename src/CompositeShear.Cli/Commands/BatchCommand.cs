using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Reports.Content;
using CompositeShear.Reports.Formats;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class BatchCommand()
    : Verb(
        "batch",
        "Check many members at once, from a table. Results are printed as CSV, unless you save them with --out: a .csv, .xlsx or .json file holds every result, and an .html, .pdf or .docx file holds a summary.",
        [
            Table,
            .. TableArguments.All,
            .. TableArguments.ForForces,
            EachCase,
            Shared.Rules,
            Shared.LimitStates,
            Show,
            Shared.Set,
            Shared.Units,
            .. Shared.Reporting,
        ]
    )
{
    private static readonly Argument<string> Table = new("TABLE")
    {
        Description =
            "A CSV, TSV or XLSX table with one member in each row. Head each column with an input and its unit, such as \"D [in]\". 'cshear new KIND' lists the inputs.",
    };
    private static readonly Option<string[]> Show = new("--show")
    {
        HelpName = "STEP,STEP",
        Description = "Intermediate values to add to the results as columns, such as Vs,Vc.",
    };

    private static readonly Option<bool> EachCase = new("--each-case")
    {
        Description = "Write a row for every load case, not only for the one that governs.",
    };

    public override int Run(Invocation call)
    {
        var kind = call.MemberKind();
        var paper = call.Paper;
        var paths = call.All(Shared.Out).Distinct().ToList();
        var formats = paths.ConvertAll(path => FileFormats.Of(path, _ => true));
        var printed = call.Format(_ => true) ?? (paths.Count == 0 ? ReportFormat.Csv : null);
        var plan = call.PlanBatch(call.Get(Table), kind, RuleSets(call, kind)) with
        {
            Show = call.List(Show),
            ListsEachCase = call.Get(EachCase),
            HasDefaultRules = call.RuleIds.Count == 0 && call.List(Shared.LimitStates).Count == 0,
        };
        using var batch = Batch.Open(plan, call.Problems, call.Terminal.Cancellation);
        var tally = call.WriteAll(paths, files =>
        {
            var targets = formats.Zip(files, (format, file) => (Format: format, To: (Destination)file.Write)).ToList();
            targets.AddRange(printed is { } wanted ? [(wanted, write => write(call.Terminal.Output))] : []);
            call.SayReading(batch);
            var outputs = targets.ConvertAll(target =>
                BatchOutput.Start(batch, target.Format, target.To, result => Summary(result, target.Format))
            );
            var sinks = outputs.Select(output => output.Sink).OfType<Func<IRowSink>>().ToList();
            var result = call.RunBatch(batch, sinks, printsRows: printed is ReportFormat.Csv or ReportFormat.Json);
            outputs.ForEach(output => output.Finish(result));
            return result;
        });
        call.Terminal.Say($"{tally.Sentence()} {batch.Coverage?.Warning}".TrimEnd());
        paths.ForEach(path => call.Terminal.Say($"Wrote {path}"));
        return ExitCodeOf(tally, rulesAreNamed: call.RuleIds.Count > 0);

        byte[] Summary(BatchTally result, ReportFormat format)
        {
            var report = result.ToReport();
            return report.On(paper ?? report.Paper).Render(format, call.Terminal.Cancellation);
        }
    }

    private static List<RuleSet> RuleSets(Invocation call, string kind)
    {
        var limitStates = call.List(Shared.LimitStates);
        if (call.RuleIds.Count == 0)
        {
            return UsualRules.For(call.Library, kind, limitStates, call.Has(TableArguments.Loads), call.Problems);
        }

        if (limitStates.Count > 0)
        {
            call.Problems.Add(
                limitStates[0].At,
                "--limit-states and --rules both choose the rule sets. Give only one of them."
            );
        }

        return call.Library.FindAll(call.RuleIds, call.Problems, kind);
    }

    private static int ExitCodeOf(BatchTally tally, bool rulesAreNamed) =>
        tally.HasErrors ? ExitCode.BadInput
        : tally.Count(Status.Fail) + tally.OtherFailures > 0 ? ExitCode.Failed
        : tally.Unanswered > 0 && rulesAreNamed ? ExitCode.NoAnswer
        : ExitCode.Done;
}
