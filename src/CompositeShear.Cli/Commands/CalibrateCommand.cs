using System.CommandLine;
using CompositeShear.Reports;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli.Commands;

internal sealed class CalibrateCommand()
    : Verb(
        "calibrate",
        "Use laboratory tests to find the resistance factor that a rule set needs to reach a target reliability index.",
        [.. TestArguments.All, Statistics, Beta, Match, Method, Amendment, AmendedBy, .. Shared.Reporting]
    )
{
    private static readonly Option<string> Statistics = new("--statistics")
    {
        HelpName = "building|bridge|FILE",
        Description =
            "The bias and COV of loads, materials and fabrication: the built-in set for buildings or for bridges, or your own file. Required.",
    };

    private static readonly Option<string> Beta = new("--beta")
    {
        HelpName = "NUMBER",
        Description =
            "The target reliability index. Default: the target given in the statistics, or 3.8 for --method en1990.",
    };

    private static readonly Option<string> Match = new("--match")
    {
        HelpName = "RULESET",
        Description =
            "Instead of --beta, use as the target the reliability index that this code provision achieves on the same tests.",
    };

    private static readonly Option<string> Method = new("--method")
    {
        HelpName = "form|first-order|sampling|aisi|en1990",
        Description = "The reliability method. Default: form, the first-order reliability method (FORM).",
    };

    private static readonly Option<string> Amendment = new("--amendment")
    {
        HelpName = "FILE.yaml",
        Description =
            "Write a rule file for checking members with the calibrated factor. It rounds the factor down, and applies only within the range of the tests.",
    };

    private static readonly Option<string> AmendedBy = new("--amended-by")
    {
        HelpName = "NAME",
        Description = "The name to show as the author of the --amendment file, such as your agency.",
    };

    public override int Run(Invocation call)
    {
        var request = ReadRequest(call);
        var calibration = call.TestTable() is { } table
            ? Calibration.OfTable(call.Library, table, call.MemberKind(), request)
            : Calibration.Of(call.Library, call.Get(TableArguments.Member), request);
        call.SayReading(calibration.Validation);
        if (call.Get(Amendment) is { } path)
        {
            call.Emit(calibration.ToReport(), path, AmendmentText(call, calibration, path));
            var id = FactorAmendment.IdFor(calibration.Results[0].RuleSet);
            call.Terminal.Say($"To check a member with it, give: --rules-dir \"{path}\" --rules {id}");
            return ExitCode.Done;
        }

        call.Emit(calibration.ToReport());
        if (calibration.Results.Any(result => result.Phi is not null))
        {
            return ExitCode.Done;
        }

        call.Terminal.Say($"error: No resistance factor could be calculated. {calibration.Results[0].Refusal}");
        return ExitCode.BadInput;
    }

    private static CalibrationRequest ReadRequest(Invocation call)
    {
        Located? Given(Option<string> option) =>
            call.Get(option) is { } text ? new Located(new Location(option.Name), text) : null;
        var tests = call.Tests();
        var statistics = ReadStatistics(call);
        var method = call.Get(Method) is null ? null : call.Word<CalibrationMethod>(Method);
        if (call.Get(Amendment) is null && call.Get(AmendedBy) is not null)
        {
            call.Problems.Add(
                new Location(AmendedBy.Name),
                "This name is used only in an amendment file. Add --amendment, or leave --amended-by out."
            );
        }

        if (call.Get(Amendment) is { } path && Path.GetExtension(path).ToUpperInvariant() is not (".YAML" or ".YML"))
        {
            call.Problems.Add(new Location(Amendment.Name), "An amendment is a rule file. End its name in .yaml.");
        }

        call.Problems.ThrowIfAny();
        return new CalibrationRequest(tests, statistics!)
        {
            Method = method ?? CalibrationMethod.Form,
            Beta = Given(Beta),
            Match = Given(Match),
        };
    }

    private static DesignStatistics? ReadStatistics(Invocation call)
    {
        if (call.Get(Statistics) is { } name)
        {
            return call.Problems.Try(new Location(Statistics.Name), () => DesignStatistics.Load(call.Reads(name)));
        }

        call.Problems.Add(
            default,
            $"Choose the load statistics, since the factor depends on them: give --statistics with {string.Join(", ", DesignStatistics.Names)} or a file of your own."
        );
        return null;
    }

    private static string AmendmentText(Invocation call, Calibration calibration, string path)
    {
        if (calibration.Results is not [var result])
        {
            throw new InputException(
                $"An amendment holds one factor, and this run has {calibration.Results.Count}. Name one rule set, and one member kind with --member.",
                new Location(Amendment.Name)
            );
        }

        // Members may have been checked with the file that is there, so it never changes under the same id.
        var text = call.Get(AmendedBy) is { } author ? result.ToAmendment(author) : result.ToAmendment();
        return File.Exists(path) && TextFile.Read(path) != text
            ? throw new InputException(
                "This file already exists with different contents, and was not overwritten. Give another name, or delete it first.",
                new Location(path)
            )
            : text;
    }
}
