using System.Globalization;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>The days on which some rule sets were in force. Both ends count, and a period with no end is still in force.</summary>
internal sealed record Period(
    DateOnly From,
    DateOnly? Until,
    IReadOnlyList<Adoption> Rules,
    string? Authority,
    Location At
)
{
    private const string DateFormat = "yyyy-MM-dd";

    public string Dates => Until is { } until ? $"from {Write(From)} to {Write(until)}" : $"from {Write(From)} on";

    public static string Write(DateOnly date) => date.ToString(DateFormat, CultureInfo.InvariantCulture);

    /// <summary>Only year-month-day is read, since 03/04/2024 is two different days.</summary>
    public static DateOnly? ReadDate(Located? text, ProblemList problems)
    {
        if (text is null)
        {
            return null;
        }

        if (
            DateOnly.TryParseExact(
                text.Value.Trim(),
                DateFormat,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var date
            )
        )
        {
            return date;
        }

        problems.Add(
            text.At,
            $"'{Spelling.Shorten(text.Value)}' is not a date. Write a valid date as year-month-day, as in 2024-03-31."
        );
        return null;
    }

    /// <summary>An entry of 'periods', or null if its dates have faults.</summary>
    public static Period? Read(YamlNode node, ProblemList problems)
    {
        var fields = new Fields(node, "a period", Keys.Period, problems);
        fields.Require("from", "rules");
        var rules = fields.Items("rules").Select(item => Adoption.Read(item, problems)).OfType<Adoption>().ToList();
        if (fields.Node("rules") is YamlList { Items.Count: 0 } empty)
        {
            problems.Add(empty.At, "'rules' is empty. Name a rule set, or take the period out to leave a gap.");
        }

        foreach (var twice in rules.GroupBy(rule => rule.Id.Value).SelectMany(same => same.Skip(1)))
        {
            problems.Add(twice.Id.At, $"{Spelling.Shorten(twice.Id.Value)} is listed twice in this period. Keep one.");
        }

        var from = ReadDate(fields.Scalar("from"), problems);
        var until = ReadDate(fields.Scalar("until"), problems);
        if (until < from)
        {
            problems.Add(
                fields.PlaceOf("until"),
                $"The period ends on {Write(until.Value)}, before it starts on {Write(from.Value)}. Correct one of the dates."
            );
            return null;
        }

        return from is null || (until is null && fields.Node("until") is not null)
            ? null
            : new Period(from.Value, until, rules, fields.Text("authority"), fields.At);
    }

    public bool Holds(DateOnly date) => date >= From && !(date > Until);

    public override string ToString() => $"{Dates} ({Spelling.List(Rules.Select(rule => rule.Id.Value))})";
}
