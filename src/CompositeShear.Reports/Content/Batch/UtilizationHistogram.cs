using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>How many members of a batch fall in each band of utilization.</summary>
internal static class UtilizationHistogram
{
    private const string Failing = "FAIL";
    private const string Within = "Utilization of 1.00 or less";

    /// <summary>Nothing if no member has a utilization.</summary>
    public static Block[] Of(BatchTally tally)
    {
        if (tally.Highest.Count == 0)
        {
            return [];
        }

        var chart = new BarChart("Number of members", [.. tally.Bands.Select(BarOf)])
        {
            Pitch = 13,
            IsCount = true,
            Failures = [Failing],
        };
        return [new Figure(Charts.Bars(chart), "Number of members in each range of governing utilization.")];
    }

    private static Bar BarOf(int count, int band)
    {
        var ends = Array.ConvertAll(BatchTally.BandEnds, Figures.Utilization);
        var label =
            band == 0 ? $"up to {ends[0]}"
            : band == ends.Length ? $"above {ends[^1]}"
            : $"{ends[band - 1]} to {ends[band]}";
        var fails = band > 0 && BatchTally.BandEnds[band - 1] >= 1;
        return new Bar(label, [new BarPart(fails ? Failing : Within, count)], BatchSummary.Whole(count));
    }
}
