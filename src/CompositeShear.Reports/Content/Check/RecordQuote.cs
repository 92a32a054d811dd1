using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>What a calculation says of its rule set's laboratory record, and of where the member lies in the tested range.</summary>
internal sealed class RecordQuote(MemberCheck check, Calculation result)
{
    private readonly LaboratoryRecord? _record = LaboratoryRecord.For(check, result);

    public LaboratoryRecord? Record => _record;

    public string Text =>
        _record is null
            ? None
            : string.Join(
                ' ',
                new[] { Statistics(_record), _record.Caution, OtherChoices(_record), Range() }.Where(sentence =>
                    sentence.Length > 0
                )
            );

    private string None =>
        result.RuleSet switch
        {
            { Base: not null } =>
                "No test is on record for this amended rule set. The record of the rule set that it amends does not apply to it. To compare it with tests, run cshear validate.",
            { File.IsBuiltIn: false } =>
                "No test is on record for this rule set, which is not a built-in one. To compare it with tests, run cshear validate.",
            _ => "CompositeShear has no laboratory tests of this check for this kind of member.",
        };

    /// <summary>The ranges for which the member has a value.</summary>
    public List<RangePlace> Judged => [.. _record?.Ranges.Where(each => !double.IsNaN(each.Value)) ?? []];

    private static string Statistics(LaboratoryRecord record)
    {
        var scope =
            !record.InScope ? ", all outside its scope"
            : record.Apart > 0 ? " within its scope"
            : "";
        var unsafeTests = record.Overestimated == 0 ? "No specimen" : Spelling.Count(record.Overestimated, "specimen");
        var apart = record is { InScope: true, Apart: > 0 }
            ? $" Tests outside its scope, not counted: {record.Apart}."
            : "";
        return $"Over {record.Tests} tests{scope}, the measured strength averages {Decimals.Two(record.Mean)} times the calculated one, "
            + $"with a COV of {Decimals.Two(record.Cov)}. {unsafeTests} failed below the calculated strength.{apart}";
    }

    private string OtherChoices(LaboratoryRecord record)
    {
        var others = record
            .Choices.Where(choice =>
                result.Inputs.Any(input => input.Id == choice.Id && input.Type.WordFor(input.Raw) != choice.Word)
            )
            .ToList();
        return others.Count == 0
            ? ""
            : $"Unlike this member, the tests were calculated with {Spelling.List(others.Select(choice => $"{choice.Id} = {choice.Word}"))}.";
    }

    private string Range()
    {
        var outside = Judged.FindAll(each => !each.IsInside);
        return outside.Count > 0
                ? $"This member is outside the tested range: {string.Join("; ", outside.Select(each => Outside(each.Range, each.Value)))}."
            : Judged.Count > 0
                ? $"This member is within the tested range of {Spelling.List(Judged.Select(each => each.Range.Name))}."
            : "";
    }

    /// <summary>With enough figures for the value not to read as an end of the range.</summary>
    private string Outside(TestedRange range, double value)
    {
        var end = Math.Clamp(value, range.Low, range.High);
        var figures =
            range.Type.Describe(value, check.Units, 3) == range.Type.Describe(end, check.Units, 3) ? 6
            : range.Type.Dimension == Dimension.Number ? 3
            : Figures.Usual;
        return $"{range.Name} = {range.Type.Describe(value, check.Units, figures)} (tested: {range.Describe(check.Units, figures)})";
    }
}
