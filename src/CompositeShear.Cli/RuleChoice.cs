using System.CommandLine;
using CompositeShear.Rules;
using CompositeShear.Studies;

namespace CompositeShear.Cli;

/// <summary>How a check comes by its rule sets: from an agency's profile, from --rules, or from the member file.</summary>
internal static class RuleChoice
{
    private static readonly Option<string> Profile = new("--profile")
    {
        HelpName = "AGENCY.yaml",
        Description =
            "An agency profile: a file that lists the codes the agency adopted, and when. Those in force on the --as-of date are applied.",
    };
    private static readonly Option<string> AsOf = new("--as-of")
    {
        HelpName = "DATE",
        Description = "The date to look up in the --profile file, as in 2024-03-31.",
    };

    public static Option[] Options { get; } = [Shared.Rules, Profile, AsOf];

    /// <exception cref="InputException">There are problems, whether found here or before.</exception>
    public static MemberCheck Check(Invocation call, Member member)
    {
        var problems = call.Problems;
        if (!call.Has(Profile) && !call.Has(AsOf))
        {
            return MemberChecker.Check(
                call.Library,
                member,
                call.Library.Choose(call.RuleIds, member, problems),
                problems
            );
        }

        if (call.Has(Profile) && call.Has(AsOf) && call.RuleIds.Count > 0)
        {
            problems.Add(
                new Location(Profile.Name),
                "--profile and --rules both choose the rule sets. Give only one of them."
            );
        }

        // With the profile or its day at fault, the member is still read, so that its faults are listed too.
        return ReadProfile(call) is { } dated
            ? dated.Profile.Check(call.Library, member, dated.AsOf, problems)
            : MemberChecker.Check(call.Library, member, [], problems);
    }

    /// <summary>Null if no profile is given, or if it or its day has a fault, which goes to the problems.</summary>
    public static DatedProfile? ReadProfile(Invocation call)
    {
        var path = call.Get(Profile);
        var day = call.Get(AsOf);
        if (path is null && day is not null)
        {
            call.Problems.Add(
                new Location(AsOf.Name),
                "This date is used only with an agency profile. Add --profile, or leave --as-of out."
            );
        }
        else if (path is not null && day is null)
        {
            call.Problems.Add(
                new Location(Profile.Name),
                "A profile needs a date. Add one, as in --as-of 2024-03-31. Today's date is not assumed, so that the check gives the same result later."
            );
        }

        var date = Period.ReadDate(day is null ? null : new Located(new Location(AsOf.Name), day), call.Problems);
        var profile = path is null
            ? null
            : call.Problems.Try(new Location(Profile.Name), () => AgencyProfile.Load(call.Reads(path)));
        return profile is null || date is null ? null : new DatedProfile(profile, date.Value);
    }
}
