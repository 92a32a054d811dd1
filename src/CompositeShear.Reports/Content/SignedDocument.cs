using CompositeShear.Reports.Documents;
using CompositeShear.Rules;

namespace CompositeShear.Reports.Content;

/// <summary>A report that an engineer signs: it has the letterhead, the signature boxes and the room for a seal.</summary>
internal static class SignedDocument
{
    public static Document Of(string kind, Member member, IReadOnlyList<Block> blocks)
    {
        var project = member.Project;
        return new Document(kind, member.Title, blocks)
        {
            TitleBlock = Wording.TitleBlock(project with { Firm = null }),
            Letterhead = new Letterhead(project.Firm, project.Logo, Wording.SignOff(project)),
            Footer = Wording.Footer,
        };
    }
}
