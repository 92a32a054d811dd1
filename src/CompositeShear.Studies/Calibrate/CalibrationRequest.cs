using System.Globalization;
using CompositeShear.Rules;

namespace CompositeShear.Studies;

/// <summary>What to calibrate, with the place of each option for messages.</summary>
internal sealed record CalibrationRequest(ValidationRequest Tests, DesignStatistics Statistics)
{
    public CalibrationMethod Method { get; init; }

    public Located? Beta { get; init; }

    public Located? Match { get; init; }

    public static CalibrationRequest From(CalibrationOptions options)
    {
        var tests = new ValidationOptions
        {
            Rules = options.Rules,
            Where = options.Where,
            Set = options.Set,
        };
        return new CalibrationRequest(ValidationRequest.From(tests), options.Statistics)
        {
            Method = options.Method,
            Beta = options.Beta is { } beta
                ? new Located(default, beta.ToString("R", CultureInfo.InvariantCulture))
                : null,
            Match = options.Match is { } match ? new Located(default, match) : null,
        };
    }

    /// <summary>What the factors are to achieve.</summary>
    /// <exception cref="InputException">The options are incomplete, or contradict each other.</exception>
    public ReliabilityTarget Target(RuleLibrary library, ReliabilityMethod method)
    {
        var problems = new ProblemList();
        if (Tests.Rules.Count == 0)
        {
            problems.Add(default, "Name the rule sets to calibrate, as in --rules kenarangi-bruneau-shear.");
        }

        var asd = Tests.Table.Set.FirstOrDefault(setting =>
            setting.Key.Value == DesignMethod.Input && DesignMethod.IsAsd(setting.Value.Value)
        );
        if (asd is not null)
        {
            problems.Add(
                asd.Key.At,
                "A resistance factor is for LRFD, so it cannot be calibrated for ASD. Leave out method=asd."
            );
        }

        var target = FindTarget(library, method, problems);
        problems.ThrowIfAny();
        return target!;
    }

    private ReliabilityTarget? FindTarget(RuleLibrary library, ReliabilityMethod method, ProblemList problems)
    {
        if (Match is not null)
        {
            if (Beta is not null)
            {
                problems.Add(
                    Match.At,
                    "--match and --beta both set the target reliability index. Give only one of them."
                );
            }

            var provision = problems.Try(Match.At, () => library.Find(Match.Value));
            return provision is null ? null : new ReliabilityTarget(null, provision);
        }

        if (Beta is not null)
        {
            var beta = NumberRange.Beta.Read("beta", Beta.Value, Beta.At, problems);
            return new ReliabilityTarget(new TargetIndex(beta, null), null);
        }

        if (method.DefaultTarget is null)
        {
            problems.Add(
                default,
                "The statistics file gives no target reliability index. Add 'target' to it, or give --beta or --match."
            );
        }

        return new ReliabilityTarget(method.DefaultTarget, null);
    }
}

/// <summary>Either a reliability index, or a provision whose reliability is to be matched.</summary>
internal sealed record ReliabilityTarget(TargetIndex? Index, RuleSet? Match);
