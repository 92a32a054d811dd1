using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>
/// Finds the everyday columns that share their name with an input but do not give it. They are left unread, and listed as not
/// used. A column that --map names is always read.
/// </summary>
internal sealed class Namesakes(TableSample sample, TableInputs inputs, TableOptions options)
{
    private const string Count = "n_bars";
    private const string Size = "bar_size";
    private const string Circle = "D_cage";

    /// <summary>True for LC, which is a load case, and for words with no unit where a quantity would stand.</summary>
    public static bool IsOtherThing(TableSample sample, TableColumn column, InputDefinition input) =>
        column.Unit is null && (IsLoadCase(column, input) || HoldsWords(sample, column, input));

    /// <summary>The same columns, with no meaning for those that are namesakes.</summary>
    public List<TableColumn> SetAside(List<TableColumn> columns)
    {
        var rest = columns.ConvertAll(column => IsMistaken(column, columns) ? column with { Meaning = null } : column);
        return rest.ConvertAll(column =>
            IsLoneCagePart(column, rest) ? column with { Meaning = null, IsSetAside = true } : column
        );
    }

    private static bool IsLoadCase(TableColumn column, InputDefinition input) =>
        column.Header == "LC" && input is { Id: "Lc", Origin: Origin.MemberKind };

    /// <summary>Words in place of a load are never passed over. Nor is a word that names a value, as #11 does.</summary>
    private static bool HoldsWords(TableSample sample, TableColumn column, InputDefinition input) =>
        input is { Origin: Origin.MemberKind, Type.Kind: DataKind.Quantity, IsLoad: false }
        && sample.IsText(column.Index)
        && !sample.HasNamedValue(column.Index, input);

    private InputDefinition? InputOf(TableColumn column) =>
        column is { Mapping: null, Meaning: { HoldsUnits: false, Names: [var name] } }
            ? inputs.Declared.GetValueOrDefault(name)?.Input
            : null;

    private bool IsMistaken(TableColumn column, List<TableColumn> columns)
    {
        if (InputOf(column) is not { } input)
        {
            return false;
        }

        var hasUnitColumn = columns.Exists(other =>
            other.Meaning is { HoldsUnits: true } meaning && meaning.Names.Contains(input.Id)
        );
        return IsLoadCase(column, input)
            || (!hasUnitColumn && column.Meaning!.Unit.Length == 0 && IsOtherThing(sample, column, input));
    }

    /// <summary>
    /// True for a part of a cage that nothing in the table completes, where only shear and bond are checked. The members are
    /// then checked as if the column were not there. A load table might complete a schedule's cage, so neither is judged.
    /// </summary>
    private bool IsLoneCagePart(TableColumn column, List<TableColumn> columns)
    {
        if (
            options.Role is not (TableRole.Members or TableRole.Specimens)
            || InputOf(column) is not { Origin: Origin.MemberKind } input
        )
        {
            return false;
        }

        bool Has(params string[] names) =>
            names.Any(name => columns.Exists(other => other.Gives(name)) || options.IsSet(name));

        var hasCount = Has(Count, "n_bars_B", "n_bars_H");
        var hasArea = Has(Size, "Asr");
        var isLone = input.Id switch
        {
            Count => !hasArea,
            Size => !hasCount,
            Circle => !hasCount || !hasArea,
            _ => false,
        };
        return isLone
            && inputs.RuleSets.All(ruleSet => UsualRules.LimitStates.Contains(ruleSet.LimitState))
            && !IsNamedByTheUser(input.Id);
    }

    /// <summary>The built-in rules for shear and bond need no cage. A rule file of the user's may have its own use for the name.</summary>
    private bool IsNamedByTheUser(string name)
    {
        var files = inputs.RuleSets.SelectMany(ruleSet => ruleSet.Files).Where(file => !file.IsBuiltIn);
        var paths = files.Select(file => file.Name).ToHashSet();
        return inputs
            .Rules.SelectMany(rule => rule.Definitions)
            .Where(definition => paths.Contains(definition.At.File ?? ""))
            .Any(definition =>
                definition.Id == name || definition.Formulas.Any(formula => formula?.Names.Contains(name) == true)
            );
    }
}
