using System.Globalization;
using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>Each claim beside its calculated value, in the claim's own unit.</summary>
internal static class ClaimTable
{
    private const int MostFigures = 8;

    public static IEnumerable<Block> Of(AuditResult audit)
    {
        Column[] columns =
        [
            new("Step"),
            new("Submitted", true),
            new("Calculated", true),
            new("Difference", true),
            new("Tolerance", true),
            new("Finding"),
        ];
        foreach (var claims in audit.Claims.GroupBy(claim => claim.Claim.Target))
        {
            var under = claims.Key.Load is { } load ? $", under {load.Label}" : "";
            var rows = claims.Select(claim => Row(claim, claim == audit.FirstDifference));
            yield return new Table(columns, [.. rows]) { Caption = claims.Key.RuleSet.ShortTitle + under };
        }

        var notes = audit.Claims.Where(claim => claim.Claim.AlsoIn.Count > 0).Select(AlsoIn);
        var rule =
            "The tolerance is half a unit in the last significant figure submitted, unless a larger one is stated. A round number such as 3500 is read to three significant figures.";
        yield return new Paragraph(Prose.Muted(string.Join(' ', notes.Prepend(rule))));
    }

    /// <summary>A value in a claim's unit, with one figure more than the claim has.</summary>
    public static string Written(Claim claim, double value)
    {
        if (double.IsNaN(value))
        {
            return Wording.Absent;
        }

        var figures = Math.Clamp(claim.Value.Figures + 1, Figures.Usual, MostFigures);
        return claim.Type.WordFor(value) ?? InUnit(claim, value, figures);
    }

    private static string InUnit(Claim claim, double value, int figures)
    {
        var unit = claim.Value.Typed.Unit;
        return $"{Figures.Write(value / unit.Factor, figures)} {unit.Pretty}".TrimEnd();
    }

    private static TableRow Row(ClaimResult result, bool isFirstDifference)
    {
        var claim = result.Claim;
        var isNumber = claim.Type.Kind == DataKind.Quantity;
        var difference = (claim.Value.Raw - result.Raw) / Math.Abs(result.Raw);
        return new TableRow(
            [
                claim.Title.Length == 0 || claim.Item is null ? claim.Id : $"{claim.Title} ({claim.Id})",
                claim.Value.Text,
                Written(claim, result.Raw),
                isNumber && double.IsFinite(difference)
                    ? difference.ToString("+0.0%;-0.0%;0.0%", CultureInfo.InvariantCulture)
                    : Wording.Absent,
                isNumber ? $"±{InUnit(claim, claim.Value.Allowed, 2)}" : Wording.Absent,
                Finding(result),
            ],
            isFirstDifference
        );
    }

    private static string Finding(ClaimResult result) =>
        result switch
        {
            { Agrees: true } => "agrees",
            { IsOutOfScope: true } => "out of scope",
            { Raw: double.NaN } => "does not apply",
            { Side: ErrorSide.Unsafe } => "differs, unsafe side",
            { Side: ErrorSide.Safe } => "differs, safe side",
            _ => "differs, no effect",
        };

    private static string AlsoIn(ClaimResult result) =>
        $"{result.Id} has a different value under {Spelling.List(result.Claim.AlsoIn.Select(other => other.ShortTitle))}. To compare with that value, name it {result.Claim.AlsoIn[0].Family}.{result.Id}.";
}
