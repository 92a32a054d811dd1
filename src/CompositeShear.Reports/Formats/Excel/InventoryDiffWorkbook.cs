using CompositeShear.Studies;

namespace CompositeShear.Reports.Formats.Excel;

/// <summary>Every member under two editions, as a sheet with a filter, and a second sheet that says what was compared.</summary>
internal static class InventoryDiffWorkbook
{
    public static void Write(Stream stream, InventoryDiff diff, string title, PaperSize paper)
    {
        var cells = new SheetCells(pointIsDecimal: true);
        var columns = new InventoryDiffColumns(diff, cells);
        var members = new Worksheet("Members", [.. columns.Titles.Select(WidthOf)]) { IsTable = true };
        members.Add([.. columns.Titles.Select(header => new Cell(header, Look.Header))]);

        using var writer = new XlsxWriter(stream, [members, About(diff, title)], title, paper);
        writer.StartSheet();
        diff.ForEachMember(member =>
        {
            columns.Write(member);
            writer.AddRows(cells.Buffer.WrittenSpan, 1);
            cells.Buffer.ResetWrittenCount();
        });
        writer.EndSheet();
        writer.StartSheet();
        writer.EndSheet();
    }

    private static double WidthOf(string title) =>
        title.StartsWith("warnings", StringComparison.Ordinal) ? 60 : Math.Max(title.Length + 6, 12);

    private static Worksheet About(InventoryDiff diff, string title)
    {
        var sheet = new Worksheet("About", 30, 90);
        sheet.Say(title, Look.Title);
        sheet.Add("Before", diff.Names.Before);
        sheet.Add("After", diff.Names.After);
        sheet.Add(
            "strength_change",
            "0.1 is a design strength 10% higher. Where another check or load case governs, or the result is a ratio, it is the old utilization over the new, less 1."
        );
        foreach (var (label, text) in diff.Tally.Reading)
        {
            sheet.Add(label, text);
        }

        foreach (var warning in diff.Tally.Warnings)
        {
            sheet.Add("Warning for every member", warning);
        }

        if (diff.Tally.StrayForces is { } strays)
        {
            sheet.Add("Forces without a member", strays.Message);
        }

        foreach (var ruleSet in diff.Tally.Batch.RuleSets.DistinctBy(ruleSet => ruleSet.Sha256))
        {
            sheet.Add(ruleSet.Id, $"SHA-256 {ruleSet.Sha256}");
        }

        return sheet;
    }
}
