using CompositeShear.Reports.Documents;

namespace CompositeShear.Reports.Content;

/// <summary>Runs of blocks under a heading.</summary>
internal static class Sections
{
    /// <summary>Blocks under a heading, or nothing if there are none.</summary>
    public static List<Block> Section(int level, string title, IEnumerable<Block> blocks) =>
        blocks.ToList() is [_, ..] all ? [new Heading(level, title), .. all] : [];
}
