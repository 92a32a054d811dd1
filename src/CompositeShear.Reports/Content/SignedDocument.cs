using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>A report that an engineer signs: it has the letterhead, the signature boxes and the room for a seal.</summary>
internal static class SignedDocument
{
    public static Document Of(string kind, Member member, IReadOnlyList<Block> blocks) =>
        Of(kind, member.Title, member.Project, blocks);

    public static Document Of(string kind, string title, Project project, IReadOnlyList<Block> blocks) =>
        new(kind, title, blocks)
        {
            TitleBlock = Wording.TitleBlock(project with { Firm = null }),
            Letterhead = new Letterhead(project.Firm, project.Logo, Wording.SignOff(project)),
            Footer = Wording.Footer,
        };
}
