using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Reports.Content;

/// <summary>
/// What each key of <see cref="Keys"/> and of <see cref="StatisticsFile"/> takes, and what an editor says of it.
/// A shape is "text", "number", "whole", "flag", "words:a,b", the name of a mapping, or one of those after "list:"
/// or "map:". "a|b" is either.
/// </summary>
internal static class SchemaKeys
{
    public static (string Name, string[] Keys, string[] Required)[] Mappings { get; } =
    [
        ("rule_set", Keys.RuleSet, ["family", "edition"]),
        ("part", Keys.Part, ["part"]),
        ("member_kind", Keys.MemberKind, ["member_kind", "inputs"]),
        ("code", Keys.Code, ["code", "edition"]),
        ("other_plane", Keys.OtherPlane, ["loads", "swap"]),
        ("source", Keys.Source, ["citation", "provenance"]),
        ("include", Keys.Include, ["part"]),
        ("input", Keys.Input, []),
        ("step", Keys.Step, ["id"]),
        ("case", Keys.Case, ["formula"]),
        ("limit", Keys.Limit, []),
        ("note", Keys.Note, []),
        ("result", Keys.Result, []),
        ("example", Keys.Example, ["name", "from", "inputs"]),
        ("cover", Keys.Cover, ["clause", "subject", "covered"]),
        ("shape", Keys.Shape, ["shape"]),
        ("sample", Keys.Sample, []),
        ("member", Keys.Member, ["member", "inputs"]),
        ("project", Keys.Project, []),
        ("profile", Keys.Profile, ["profile", "periods"]),
        ("period", Keys.Period, ["from", "rules"]),
        ("pin", Keys.Pin, ["id"]),
        ("statistics", StatisticsFile.FileKeys, ["statistics", "material", "fabrication", "loads"]),
        ("target", StatisticsFile.TargetKeys, ["beta"]),
        ("variable", StatisticsFile.VariableKeys, ["bias", "cov"]),
        ("load", StatisticsFile.LoadKeys, ["name", "nominal", "factor", "bias", "cov"]),
    ];

    public static (string Shape, string Description) Of(string mapping, string key) =>
        (mapping, key) switch
        {
            ("shape", "at" or "from" or "to") => ("list:text", "A point: two formulas, with y upward."),
            ("shape", "diameter" or "width" or "height" or "radius") => ("text", "A length, as a formula."),
            ("period", "from" or "until") => ("text", "A date, as 2026-03-02. Both days are inside the period."),
            ("period", "rules") => (
                "list:text|pin",
                "The rule sets in force, each as family@edition or with a pinned hash."
            ),
            ("member" or "example" or "sample", "inputs") => (
                "map:text|list:map:text",
                "Values with their units, as in D: 72 in."
            ),
            ("member", "assumptions" or "notes") => ("list:text", "Your own words, printed in the report as written."),
            ("cover", "limit_state") => ("text", "The limit state whose rule set checks this clause."),
            ("project", "logo") => ("text", "A PNG or JPEG file in the member file's folder, of 200 KB at most."),
            ("project", "name" or "number" or "prepared_by" or "checked_by" or "date" or "revision" or "firm") => (
                "text",
                "Printed in the title block."
            ),
            ("code", "notes") => ("list:text", "Warnings for the first page of a report."),
            ("code", "remove") => ("list:text", "The rule sets of the amended code to drop."),
            ("other_plane", "loads") => (
                "list:text",
                "The lateral loads. With any of them, the other plane is checked too."
            ),
            ("statistics", "statistics") => (
                "text",
                "A name for this set of statistics. It cannot be the name of a built-in set."
            ),
            ("statistics", "target") => (
                "target",
                "The target reliability index, used unless --beta or --match is given."
            ),
            ("statistics", "material") => ("variable", "The bias and COV of material strength."),
            ("statistics", "fabrication") => ("variable", "The bias and COV of fabricated dimensions."),
            ("statistics", "loads") => ("list:load", "The loads of one load combination."),
            ("statistics", "warnings") => ("list:text", "Printed as warnings in the calibration report."),
            ("statistics", "notes") => ("list:text", "Printed as notes in the calibration report."),
            ("target" or "variable" or "load", "source") => (
                "text",
                "Where the values come from. Values with no source are reported as unverified."
            ),
            ("target", "beta") => ("number", "The reliability index, such as 3.5."),
            ("variable" or "load", "bias") => ("number", "The mean value divided by the nominal value."),
            ("variable" or "load", "cov") => ("number", "The coefficient of variation, as a fraction: 0.10 for 10%."),
            ("load", "nominal") => (
                "number",
                "The nominal load, without a unit. Only the proportions between the loads matter."
            ),
            ("load", "factor") => ("number", "The load factor, such as 1.25."),
            (_, "code") => ("text", "The name that all editions of the code share. The id is code@edition."),
            (_, "rule_sets") => ("list:text", "The rule sets that the code applies, each as family@edition."),
            (_, "short_title") => ("text", "The name that reports use, as in AISC 360-22 §I4.2."),
            (_, "both_planes") => ("flag", "Its formulas cover both planes, so it is run once."),
            (_, "yields") => ("flag", "The part gives up any name that a rule set defines for itself."),
            (_, "other_plane") => ("other_plane", "How the member is turned to check it in the lateral plane."),
            (_, "swap") => ("map:text", "Pairs of inputs that change places, as in B: H."),
            (_, "greatest_of") => (
                "text",
                "The input whose greatest magnitude over a combination's stations this takes."
            ),
            (_, "released_names") => (
                "list:text",
                "In a built-in rule set, the inputs and steps that its first release had."
            ),
            (_, "given_by") => (Words<GivenBy>(), "Where the value may come from. Default: the member or a load case."),
            (_, "stands_for") => ("text", "The input whose place the step takes in other formulas, when 'when' holds."),
            (_, "names") => ("map:text", "Words that stand for values, as the name of a bar does for its diameter."),
            (_, "axial") => ("text", "The input that is the axial load of a ratio, for its P-M diagram."),
            (_, "moments") => ("list:text", "The inputs that are the moments of a ratio, the main plane's first."),
            (_, "implied_moment") => (
                "text",
                "The step that is the moment of a ratio where none of 'moments' is given."
            ),
            (_, "factors") => ("list:text", "The steps and inputs that are 1 on the nominal curve of a ratio."),
            (_, "count") => ("text", "Repeats a circle evenly: from 'from' to 'to', or else round the origin."),
            (_, "ratio") => ("text", "The id of a step that is a pure number, and passes up to 1."),
            (_, "required_when") => ("text", "When a code needs this check. Default: when there is a demand."),
            (_, "claims") => ("map:text", "A submittal's values of steps, for 'cshear audit'."),
            (_, "loads") => ("list:map:text", "The load cases, each with a name and the inputs that differ."),
            (_, "format") => ("whole", "The version of the file format: 1."),
            (_, "family") => ("text", "The name that all editions share. The id is family@edition."),
            (_, "edition") => ("text", "The edition, usually a year."),
            (_, "revision") => ("whole", "Raise it whenever a result can change."),
            (_, "title" or "name" or "subject") => ("text", "What it is, in words."),
            (_, "kind") => (Words<RuleKind>(), "Research never gives the verdict of a code check."),
            (_, "applies_to") => ("list:text", "The member kinds that it checks."),
            (_, "limit_state") => ("text", "What it checks, such as shear or bond."),
            (_, "source") => ("source", "The publication, and how well the rule set is sourced."),
            (_, "citation" or "doi") => ("text", "The publication."),
            (_, "provenance") => (Words<Provenance>(), "How well it is sourced."),
            (_, "extend") => ("text", "The family@edition that this amends."),
            (_, "amended_by") => ("text", "Who amended it."),
            (_, "remove") => ("list:text", "The ids of steps, inputs and limits of the base to drop."),
            (_, "include") => ("list:text|include", "Parts to share."),
            (_, "part" or "member_kind" or "id") => ("text", "The name by which it is referred to."),
            (_, "inputs") => ("map:input", "The inputs, by name."),
            (_, "items") => ("map:input", "Makes the input a list, with these fields in each row."),
            (_, "steps") => ("list:step", "The steps, in any order."),
            (_, "cases") => ("list:case", "The first case that holds is taken. The last has no 'when'."),
            (_, "limits") => ("list:limit", "The scope, and what deserves a warning."),
            (_, "notes") => ("list:text|note", "Sentences for the report."),
            (_, "result") => ("result", "The ids of the answers."),
            (_, "examples") => ("list:example", "Members with known answers, run by 'cshear rules test'."),
            (_, "covers") => ("list:cover", "The clauses that are and are not checked."),
            (_, "drawing") => ("list:shape", "The section, drawn to scale."),
            (_, "sample") => ("sample", "What 'cshear new' starts from."),
            (_, "for") => ("list:text", "The member kinds for which this counts."),
            (_, "note" or "text") => ("text", "Printed in the report."),
            (_, "erratum") => (
                "text",
                "A misprint in the source, or the history of a formula. Printed in the appendix."
            ),
            (_, "symbol") => ("text", "An underscore starts a subscript, as in V_n."),
            (_, "clause") => ("text", "The clause or equation in the source."),
            (_, "dimension") => (
                "text",
                $"{string.Join(", ", Dimension.Named.Select(named => named.Name))}, condition, or a product such as force / length."
            ),
            (_, "choices") => ("list:text", "The words that it can be."),
            (_, "default") => ("text", "The value if none is given, with its unit."),
            (_, "default_formula") => ("text", "A formula for the value if none is given."),
            (_, "min" or "max" or "above" or "below") => ("text", "A physical bound. A value beyond it is refused."),
            (_, "integer") => ("flag", "Only whole numbers are possible."),
            (_, "plausible") => ("list:text", "A low and a high value. Beyond them, a warning asks about the unit."),
            (_, "when") => ("text", "The condition under which this applies."),
            (_, "formula" or "show") => ("text", "A formula. Quantities stand in brackets, as in [2 ksi]."),
            (_, "hook") => ("text", "The native routine to call."),
            (_, "with") => ("map:text", "A formula for each input of the hook."),
            (_, "informative") => ("flag", "The step is shown, but no result uses it."),
            (_, "require") => ("text", "The condition that must hold."),
            (_, "else") => (Words<Consequence>(), "What follows if it does not hold."),
            (_, "why") => ("text", "The reason, for the report. The numbers are added to it."),
            (_, "warn") => ("flag", "Print the note as a warning, on the first page."),
            (_, "nominal" or "design" or "demand") => (
                "text",
                "The id of a step or input. All three have one dimension."
            ),
            (_, "shares") => ("map:text", "The steps that add up to the nominal strength, by name."),
            (_, "from" or "authority") => ("text", "Where it comes from."),
            (_, "member") => ("text", "The member kind."),
            (_, "expect") => ("map:text", "The values that steps must have."),
            (_, "status") => (Words<Status>(), "The status that the result must have."),
            (_, "violates") => ("list:text", "The ids of limits and notes that must be raised."),
            (_, "tolerance") => ("text", "A percentage. Default: 0.1%."),
            (_, "covered") => ("flag", "Whether the rule set checks the clause."),
            (_, "shape") => ("words:circle,rectangle,line,dimension,callout", "What to draw."),
            (_, "fill") => (Words<Fill>(), "The material."),
            (_, "side") => (Words<Side>(), "Where the dimension line stands."),
            (_, "label") => ("text", "Words before the value."),
            (_, "project") => ("text|project", "The title block."),
            (_, "rules") => ("list:text", "The rule sets to apply. A bare family means its newest edition."),
            (_, "units") => (Words<UnitSystem>(), "The units of reports. Default: those of the inputs."),
            (_, "method") => ("words:lrfd,asd", "The design method. Default: lrfd."),
            (_, "profile") => ("text", "The agency's name."),
            (_, "periods") => ("list:period", "What was in force, and when."),
            (_, "sha256") => ("text", "The hash that the rule set must have."),
            _ => throw new ArgumentOutOfRangeException(nameof(key), key, null),
        };

    private static string Words<T>()
        where T : struct, Enum => "words:" + string.Join(',', Keyword.All<T>());
}
