using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>Keeps every result in memory, for a library call.</summary>
internal sealed class BatchRowSink(Batch batch, List<BatchRow> whole) : IRowSink
{
    private readonly List<BatchRow> _part = [];

    public void Add(CheckedRow row)
    {
        var id = row.Id.ToString();
        foreach (var check in row.Checks)
        {
            for (var index = 0; index < row.CountResults(check); index++)
            {
                _part.Add(new BatchRow(batch, id, row.Member.Number, row.Result(check, index)));
            }
        }
    }

    public void Flush()
    {
        if (whole.Count + _part.Count > TableLimits.HeldResults)
        {
            throw new InputException(
                $"There are more results than the limit of {TableLimits.HeldResults} that can be held in memory. Name fewer rule sets, or use 'cshear batch', which has no such limit.",
                new Location(batch.Table.Name)
            );
        }

        whole.AddRange(_part);
        _part.Clear();
    }
}
