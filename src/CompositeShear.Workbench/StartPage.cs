using CompositeShear.Reports.Documents;
using CompositeShear.Rules;
using CompositeShear.Workbench.Drafts;
using CompositeShear.Workbench.Files;

namespace CompositeShear.Workbench;

/// <summary>A member kind, with the drawing of its sample as markup.</summary>
internal sealed record KindCard(string Name, string Title, string Picture);

/// <summary>What a user can start from.</summary>
/// <param name="Folder">The full path of the folder.</param>
/// <param name="Kinds">The member kinds.</param>
/// <param name="Files">The member files of the folder.</param>
/// <param name="Examples">The examples.</param>
/// <param name="Faults">What is wrong with the folder's other files.</param>
internal sealed record StartPage(
    string Folder,
    IReadOnlyList<KindCard> Kinds,
    IReadOnlyList<MemberHeading> Files,
    IReadOnlyList<MemberHeading> Examples,
    IReadOnlyList<Fault> Faults
)
{
    private const double PictureSize = 110;

    public static StartPage Of(WorkFolder folder, FolderContents contents)
    {
        var library = contents.Rules.Library;
        var problems = contents.Rules.NewProblemList();
        problems.AddRange(contents.Files.SelectMany(file => file.Problems));
        if (contents.IsPartial)
        {
            problems.Add(
                default,
                $"The folder holds more than {FolderScan.MostEntries} files, so some members and rule files may be left out. Run 'cshear serve' on a folder with fewer files."
            );
        }

        var kinds = library
            .MemberKinds.Select(name => problems.Try(default, () => library.Kind(name)))
            .OfType<MemberKind>()
            .OrderByDescending(kind => Forms.RuleChoices.RuleSetsFor(library, kind.Name).Count)
            .Select(kind => new KindCard(
                kind.Name,
                kind.Title,
                problems.Try(default, () => PictureOf(library, kind)) ?? ""
            ))
            .ToList();
        return new StartPage(
            folder.Root,
            kinds,
            [.. contents.Files.Select(file => file.Member).OfType<MemberHeading>()],
            [
                .. Sample
                    .Examples.Select(example => MemberHeading.Of(example.Key, example.Value))
                    .OfType<MemberHeading>(),
            ],
            Fault.Of(problems.All)
        );
    }

    /// <summary>The section of the kind's sample, without its dimensions.</summary>
    private static string PictureOf(RuleLibrary library, MemberKind kind)
    {
        var member = Member.Parse(Sample.TextOf(library, kind.Name, null), kind.File.Name);
        var shapes = new MemberCheck(member, kind, [])
            .Draw()
            ?.Shapes.Where(shape => shape is not (SketchDimension or SketchCallout))
            .ToList();
        return shapes is [_, ..]
            ? SvgWriter.Write(
                SketchPainter.Paint(new Sketch(shapes), UnitSystem.SI, PictureSize, PictureSize),
                kind.Title
            )
            : "";
    }
}
