using CompositeShear.Mechanics;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Tests.Reports.Content;

/// <summary>Studies of the example members.</summary>
internal static class StudyReports
{
    public static Member Example(string name) => Member.Load(Repository.PathOf($"reports/{name}.yaml"));

    public static Report Sweep(params string[] ranges) =>
        SweepResult
            .Of(
                BuiltIn.Library,
                Example("drilled-shaft"),
                new SweepRequest(ranges) { Rules = ["aisc-360-shear@2022"], Points = 9 }
            )
            .ToReport();

    public static Report Size(string? step) =>
        SizeResult.Of(BuiltIn.Library, Example("cased-shaft"), new SizeRequest("t") { Step = step }).ToReport();

    public static Report Audit() =>
        AuditResult.Of(BuiltIn.Library, Example("submittal"), new AuditRequest()).ToReport();
}
