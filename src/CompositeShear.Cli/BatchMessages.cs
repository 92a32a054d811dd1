using System.Diagnostics;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli;

/// <summary>What standard error says during and after a run through a table.</summary>
internal static class BatchMessages
{
    private const int ErrorsSaid = 10;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    /// <summary>Says once which columns are used, which are not, and which values are assumed.</summary>
    public static void SayReading(this Invocation call, Batch batch)
    {
        batch.Reading.ForEach(line => call.Terminal.Say($"{line.Label}: {line.Text}"));

        // The limit states that were covered are named at the end, beside the verdict that they qualify.
        foreach (var warning in batch.Warnings.Where(warning => warning != batch.Coverage?.Warning))
        {
            call.Terminal.Say($"warning: {warning}");
        }
    }

    /// <summary>Runs a batch with a line of progress for whoever is watching, then names the defaults taken and the first invalid rows.</summary>
    public static BatchTally RunBatch(
        this Invocation call,
        Batch batch,
        IReadOnlyList<Func<IRowSink>> sinks,
        bool printsRows = false
    )
    {
        var terminal = call.Terminal;
        var clock = Stopwatch.StartNew();
        var shown = "";
        BatchTally tally;
        try
        {
            tally = batch.Run(
                sinks,
                terminal.ShowsProgress && !(printsRows && !Console.IsOutputRedirected) ? Show : null,
                terminal.Cancellation
            );
        }
        finally
        {
            terminal.Error.Write(shown.Length == 0 ? "" : $"\r{new string(' ', shown.Length)}\r");
        }

        SayFindings(terminal, tally);
        return tally;

        void Show(int rows, double done)
        {
            if (clock.Elapsed >= Pause)
            {
                shown = $"{rows} members checked, {(int)Math.Min(99, 100 * done)}% of the file read".PadRight(
                    shown.Length
                );
                terminal.Error.Write($"\r{shown}");
                clock.Restart();
            }
        }
    }

    private static void SayFindings(Terminal terminal, BatchTally tally)
    {
        if (tally.DefaultsTaken.Any())
        {
            terminal.Say($"{BatchTally.BlankCells}: {string.Join("; ", tally.DefaultsTaken)}");
        }

        if (tally.Unusual.First is [var odd, ..])
        {
            var others = tally.Unusual.Count > 1 ? $" In all, {tally.Unusual.Count} rows have an unusual input." : "";
            terminal.Say($"warning: {odd.Problem}{others}");
        }

        foreach (var row in tally.Invalid.First.Take(ErrorsSaid))
        {
            terminal.Say($"error: {row.Problem}");
        }

        if (tally.Invalid.Count > ErrorsSaid)
        {
            var names = string.Join(", ", tally.Invalid.First.Skip(ErrorsSaid).Select(row => Spelling.Shorten(row.Id)));
            var rest = tally.Invalid.Count > tally.Invalid.First.Count ? " and others" : "";
            var count = Spelling.Count(tally.Invalid.Count - ErrorsSaid, "more row is", "more rows are");
            terminal.Say(
                $"error: {count} invalid: {names}{rest}. The 'notes' column of the results from 'cshear batch' gives the reason for each."
            );
        }

        if (tally.StrayForces is { } strays)
        {
            terminal.Say($"error: {strays}");
        }
    }
}
