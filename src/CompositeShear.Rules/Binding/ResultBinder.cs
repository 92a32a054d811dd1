namespace CompositeShear.Rules;

/// <summary>Finds the items of a rule set's results, and works out when its check is required.</summary>
/// <param name="items">The rule set's items, all bound.</param>
/// <param name="check">Checks a formula against a type; null if it has a fault.</param>
/// <param name="problems">Where faults go.</param>
internal sealed class ResultBinder(
    IReadOnlyList<RuleItem> items,
    Func<Formula?, DataType?, string, Expr?> check,
    ProblemList problems
)
{
    public ResultItems Bind(ResultNames? names)
    {
        names ??= new ResultNames();
        var nominal = ItemOf(names.Nominal, null, "A result");
        var type = nominal < 0 ? null : items[nominal].Type;
        var like = $"Like the nominal strength {names.Nominal?.Value}, this result";
        var result = new ResultItems(
            nominal,
            ItemOf(names.Design, type, like),
            ItemOf(names.Demand, type, like),
            [.. names.Shares.Select(share => new ShareItem(share.Key.Value, ItemOf((YamlText)share.Value, type, like)))]
        )
        {
            Ratio = ItemOf(names.Ratio, DataType.Number, "A ratio"),
            Interaction = InteractionOf(names),
            Dimension = type?.Dimension ?? Dimension.Number,
        };
        return names.RequiredWhen is null
            ? result with
            {
                RequiredWhen = UsualRequirement(result),
            }
            : result with
            {
                RequiredWhen = check(names.RequiredWhen, DataType.Condition, "'required_when'"),
                StatesRequirement = true,
            };
    }

    private static Expr? AnyOf(IEnumerable<Expr> conditions) =>
        conditions.Aggregate(default(Expr), (any, next) =>
            any is null ? next : new Binary(Operator.Or, any, next) { Type = DataType.Condition }
        );

    private static bool IsLoad(RuleItem item) =>
        item is { Definition: InputDefinition, Type.Kind: DataKind.Quantity } && item.Type.Dimension.IsLoad;

    private static Expr IsGiven(RuleItem item) =>
        new Given(
            new Reference(item.Id)
            {
                Index = item.Index,
                Type = item.Type,
                Symbol = item.Definition.Symbol,
            }
        )
        {
            Type = DataType.Condition,
        };

    private InteractionItems? InteractionOf(ResultNames names)
    {
        if (names.Axial is null || names.Moments.Count == 0)
        {
            if ((names.Axial ?? names.Moments.Concat(names.Factors).FirstOrDefault()) is { } stray)
            {
                problems.Add(stray.At, "A P-M diagram needs both 'axial' and 'moments'. Give both, or neither.");
            }

            return null;
        }

        return new InteractionItems(
            LoadInput(names.Axial, Dimension.Force),
            [.. names.Moments.Select(name => LoadInput(name, Dimension.Moment))],
            [.. names.Factors.Select(name => ItemOf(name, DataType.Number, "A factor"))]
        )
        {
            ImpliedMoment = ItemOf(names.ImpliedMoment, DataType.Of(Dimension.Moment), "An implied moment"),
        };
    }

    private int LoadInput(YamlText name, Dimension dimension)
    {
        var input = items.FirstOrDefault(item => item.Id == name.Value && IsLoad(item));
        if (input?.Type.Dimension != dimension)
        {
            problems.Add(
                name.At,
                $"'{Spelling.Shorten(name.Value)}' must be the name of an input that is a {dimension}."
            );
        }

        return input?.Index ?? -1;
    }

    private int ItemOf(YamlText? name, DataType? type, string what)
    {
        switch (check(Formula.From(name), type, what))
        {
            case null:
                return -1;
            case Reference { Type.Kind: DataKind.Quantity } reference:
                return reference.Index;
            case Reference:
                problems.Add(name!.At, $"A result must be a quantity, and {name.Value} is a condition or a choice.");
                return -1;
            default:
                problems.Add(
                    name!.At,
                    "A result must be the id of a step or an input, not a formula. Put the formula in a step, and name that step here."
                );
                return -1;
        }
    }

    /// <summary>
    /// A check is required if one of its failing limits applies, or if its demand was given: the demand itself, or any force
    /// or moment that it comes from. Null, for always, wherever that cannot be told from the inputs that were given.
    /// </summary>
    private Expr? UsualRequirement(ResultItems result)
    {
        var failing = items.Where(item => item.Definition is LimitDefinition { Else: Consequence.Fail }).ToList();
        if (failing.Exists(limit => limit.When is null))
        {
            return null;
        }

        var applies = failing.Select(limit => limit.When!);
        var demand = result.Ratio >= 0 ? result.Ratio : result.Demand;
        if (demand < 0)
        {
            return result.IsLimitsAlone ? AnyOf(applies) : null;
        }

        var sources = RuleModel.UsedBy(items, [demand]);
        var isInput = items[demand].Definition is InputDefinition || items[demand].StandsFor >= 0;
        var loads =
            isInput && !IsLoad(items[demand]) && items[demand].StandsFor < 0
                ? [items[demand]]
                : sources.FindAll(item => IsLoad(item) && (!isInput || item.Type.Dimension == result.Dimension));
        var mayArriveByDefault = loads.Exists(load =>
            load.Formula is not null || ((InputDefinition)load.Definition).Default is not (0 or double.NaN)
        );
        return loads.Count == 0 || mayArriveByDefault ? null : AnyOf(loads.Select(IsGiven).Concat(applies));
    }
}
