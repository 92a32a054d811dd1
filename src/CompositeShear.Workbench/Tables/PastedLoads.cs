using CompositeShear.Rules;
using CompositeShear.Studies;
using CompositeShear.Workbench.Drafts;
using CompositeShear.Workbench.Files;
using CompositeShear.Workbench.Forms;

namespace CompositeShear.Workbench.Tables;

internal sealed record PasteRequest(Draft Draft, string Text, Reading Reading);

/// <summary>Cells that were pasted with their headings, read as a load table is.</summary>
/// <param name="Table">The columns.</param>
/// <param name="Faults">Why they cannot be used, or what the user should know if they can.</param>
/// <param name="Loads">The rows for the grid; null if the cells cannot be used.</param>
internal sealed record PastedLoads(
    TableColumns Table,
    IReadOnlyList<Fault> Faults,
    IReadOnlyList<OrderedDictionary<string, string>>? Loads
)
{
    /// <summary>Every column and every row was read, so there is nothing to ask the user.</summary>
    public bool IsWhole => Faults.Count == 0 && Table.Columns.All(column => column.Input.Length > 0);

    /// <exception cref="InputException">The member names no kind.</exception>
    public static PastedLoads Of(WorkFolder folder, FolderRules rules, PasteRequest request)
    {
        var library = rules.Library;
        var reading = request.Reading;

        // With no title, a paste of several members is refused, and none is picked by its name.
        var draft = request.Draft.Read(folder, new ProblemList());
        var member = new Member(draft.Kind) { Loads = draft.Loads };
        var file = TableFile.FromText(request.Text, "Pasted cells");
        var options = reading.Options with { Role = TableRole.LoadCases };
        var columns = TableColumns.Of(file, member.Kind, RuleChoices.RuleSetsFor(library, member.Kind), options);
        var problems = new ProblemList();
        var loaded = problems.Try(default, () => LoadTables.Read(library, member, file, options, id: null));
        return loaded is null
            ? new PastedLoads(columns, [.. Reading.ForPage(problems.All).Select(FaultOf)], null)
            : new PastedLoads(
                columns,
                [.. loaded.WarningsOfTable.Select(warning => new Fault(null, warning))],
                [.. loaded.Member.Loads.Select(RowOf)]
            );
    }

    private static Fault FaultOf(Problem problem) =>
        new(null, problem.Line > 1 ? $"Row {problem.Line}: {problem.Message}" : problem.Message);

    private static OrderedDictionary<string, string> RowOf(LoadCase load)
    {
        var row = new OrderedDictionary<string, string> { ["name"] = load.Name };
        if (load.Station is { } station)
        {
            row["station"] = station;
        }

        foreach (var input in load.Inputs)
        {
            row[input.Name] = input.Text ?? "";
        }

        return row;
    }
}
