using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;
using static CompositeShear.Rules.FormulaCompiler;

namespace CompositeShear.Rules;

/// <summary>Fills a runner's values from its inputs, and judges them. False if something could not be calculated: the values are then not to be used.</summary>
internal delegate bool KernelCode(double[] inputs, double[] values, Runner runner, out Outcome outcome);

/// <summary>Compiles a rule's slots to code that does what <see cref="Runner.Compute(Slot, bool)"/> does, or else gives up.</summary>
internal sealed class KernelCompiler
{
    private static readonly ConstantExpression NaN = Constant(double.NaN);
    private readonly ParameterExpression _inputs = Parameter(typeof(double[])), _values = Parameter(typeof(double[])), _runner = Parameter(typeof(Runner));
    private readonly LabelTarget _end = Label(typeof(bool));
    private readonly Dictionary<int, ParameterExpression> _locals;
    private readonly FoldedRule _folded;
    private readonly FormulaCompiler _formulas;

    private KernelCompiler(FoldedRule folded) =>
        (_folded, _formulas, _locals) = (folded, new FormulaCompiler(Read, folded), folded.Slots.ToDictionary(slot => slot.Index, _ => Variable(typeof(double))));

    private GotoExpression GiveUp => Return(_end, Constant(false));

    public static KernelCode Compile(FoldedRule folded) => new KernelCompiler(folded).Compile();

    private KernelCode Compile()
    {
        var (rule, probe) = (_folded.Rule, _formulas.Probe);

        // Once the last element of each array has been reached, the JIT checks the bounds of no other.
        Expression[] reach = rule.Slots is [.., var last] ? [Cell(_folded.PresenceOf(last.Index)), ArrayIndex(_inputs, Constant(last.Index))] : [];
        var steps = _folded.Slots.ConvertAll(slot => Block(Statement(slot), Assign(Cell(slot.Index), Kept(slot))));
        var outcome = Parameter(typeof(Outcome).MakeByRefType());
        var body = Block([probe, .. _locals.Values], [Assign(probe, Zero), .. reach, .. steps, IfSpoiled(GiveUp), Judge(outcome), Label(_end, Constant(true))]);
        return Lambda<KernelCode>(body, _inputs, _values, _runner, outcome).Compile();
    }

    private ConditionalExpression IfSpoiled(Expression then) => IfThen(NotEqual(Subtract(_formulas.Probe, _formulas.Probe), Zero), then);

    /// <summary>The probe shows that whatever was calculated has a value. If the limits are met too, only the results are left to judge.</summary>
    private Expression Judge(ParameterExpression outcome)
    {
        var (rule, judge) = (_folded.Rule, Assign(outcome, Call(_runner, nameof(Runner.Judge), null)));
        if (rule.Required.Any(slot => _folded.Fixed(slot.Index) is double.NaN && _folded.Fixed(_folded.PresenceOf(slot.Index)) != 0))
        {
            return judge;
        }

        var areMet = rule.Impossible.Concat(rule.Inapplicable).Concat(rule.Scope).Aggregate<int, Expression>(Constant(true), (met, limit) => AndAlso(met, GreaterThan(Read(limit), Zero)));
        int[] results = [rule.Result.Nominal, rule.Result.Design, rule.Result.Demand];
        var isSound = Call(_runner, nameof(Runner.TryConclude), null, [.. results.Select(slot => slot < 0 ? NaN : (Expression)Cell(slot)), outcome]);
        return IfThen(Not(AndAlso(areMet, isSound)), judge);
    }

    /// <summary>
    /// Adding zero turns a formula's −0 into 0, as the interpreter does. Later steps do not wait for that: in them the sign of a zero
    /// can only change the sign of another zero, or of an infinity.
    /// </summary>
    private Expression Kept(Slot slot) =>
        slot is { Formula: not null, Type.Kind: DataKind.Quantity, Definition: not InputDefinition } ? Add(_locals[slot.Index], Zero) : _locals[slot.Index];

    private IndexExpression Cell(int index) => ArrayAccess(_values, Constant(index));

    private Expression Read(int index) => _folded.Fixed(index) is { } value ? Constant(value) : _locals.TryGetValue(index, out var local) ? local : Cell(index);

    /// <summary>Runs one statement if a slot applies and another if not. Its presence is kept too, where that differs between members.</summary>
    private ConditionalExpression Either(Slot slot, Expression applies, Expression then, Expression otherwise) => Read(_folded.PresenceOf(slot.Index)) is IndexExpression presence
        ? IfThenElse(applies, Block(Assign(presence, One), then), Block(Assign(presence, Zero), otherwise))
        : IfThenElse(applies, then, otherwise);

    private BinaryExpression CallOf(int slot) => ArrayIndex(Property(_runner, nameof(Runner.Calls)), Constant(slot));

    /// <summary>Sets a slot's local variable. One that is not needed has the probe to itself, and is interpreted if it spoils that.</summary>
    private Expression Statement(Slot slot)
    {
        var (isNeeded, probe, saved) = (_folded.Needed.Contains(slot.Index), _formulas.Probe, Variable(typeof(double)));
        if (slot.Formulas.Any(formula => formula.Type.Kind == DataKind.List || formula.Walk().Exists(node => node is Sum)) || (!isNeeded && (slot.Hook is not null || slot.Owner >= 0)))
        {
            return Block(Interpret(slot), isNeeded ? IfThen(NotEqual(Cell(_folded.PresenceOf(slot.Index)), Zero), _formulas.Watch(_locals[slot.Index])) : Empty());
        }

        return isNeeded || slot is { When: null, Formula: null or Rules.Constant } ? Calculate(slot)
            : Block([saved], Assign(saved, probe), Assign(probe, Zero), Calculate(slot), IfSpoiled(Interpret(slot)), Assign(probe, saved));
    }

    private BlockExpression Interpret(Slot slot) =>
        Block(Call(_runner, nameof(Runner.Compute), null, Constant(_folded.Rule.Slots[slot.Index]), Constant(false)), Assign(_locals[slot.Index], Cell(slot.Index)));

    private Expression Calculate(Slot slot)
    {
        var x = _locals[slot.Index];
        if (slot.Owner >= 0)
        {
            var output = ArrayIndex(Property(CallOf(slot.Owner), nameof(HookCall.Results)), Constant(slot.Index - slot.Owner));
            return Either(slot, GreaterThan(Read(_folded.PresenceOf(slot.Owner)), Zero), Assign(x, _formulas.Watch(output)), Assign(x, NaN));
        }

        if (slot.Definition is InputDefinition input)
        {
            return Input(slot, input);
        }

        Expression step = slot.Hook is not null ? CallHook(slot) : Assign(x, Formula(slot));
        if (slot.When is not null)
        {
            return Either(slot, _formulas.Test(slot.When), step, Assign(x, slot.Definition is LimitDefinition ? One : NaN));
        }

        if (_folded.Needed.Contains(slot.Index))
        {
            _formulas.Probed.Add(slot.Index);
        }

        return step;
    }

    private Expression Formula(Slot slot) =>
        slot.Formula is null ? Zero : slot.When is null && _formulas.Probed.Contains(slot.Index) ? _formulas.Number(slot.Formula) : _formulas.Watched(slot.Formula);

    private BlockExpression Input(Slot slot, InputDefinition input)
    {
        var (x, bounds) = (_locals[slot.Index], input.Bounds);
        var (low, high) = (bounds.ExcludesLow ? Math.BitIncrement(bounds.Low) : bounds.Low, bounds.ExcludesHigh ? Math.BitDecrement(bounds.High) : bounds.High);
        Expression isPossible = bounds.Integer ? Call(Constant(bounds), nameof(Bounds.Admits), null, x) : AndAlso(GreaterThanOrEqual(x, Constant(low)), LessThanOrEqual(x, Constant(high)));
        var refuse = IfThen(Equal(x, x), GiveUp);
        var fallback = slot.Formula switch { null => Constant(input.Default), Rules.Constant constant => Constant(constant.Value + 0.0), var formula => (Expression)Add(_formulas.Watched(formula), Zero) };
        if (fallback is ConstantExpression { Value: double.NaN } && _folded.Needed.Contains(slot.Index))
        {
            _formulas.Finite.Add(x);
            return Block(Assign(x, ArrayIndex(_inputs, Constant(slot.Index))), IfThen(Not(isPossible), GiveUp), Assign(Cell(_folded.PresenceOf(slot.Index)), One));
        }

        var take = Block(Assign(x, fallback), IfThen(Not(isPossible), refuse));
        return _folded.Fixed(_folded.PresenceOf(slot.Index)) is not null ? take
            : Block(Assign(x, ArrayIndex(_inputs, Constant(slot.Index))), Either(slot, isPossible, Empty(), Block(refuse, take)));
    }

    private BlockExpression CallHook(Slot slot)
    {
        var (call, arguments, results) = (Variable(typeof(HookCall)), Variable(typeof(double[])), Variable(typeof(double[])));
        return Block(
            [call, arguments, results],
            [
                Assign(arguments, Property(Assign(call, CallOf(slot.Index)), nameof(HookCall.Arguments))),
                Assign(results, Property(call, nameof(HookCall.Results))),
                .. slot.Arguments.Select((argument, i) => Assign(ArrayAccess(arguments, Constant(i)), Add(_formulas.Watch(_formulas.Number(argument)), Zero))),
                .. slot.Hook!.Outputs.Select((_, i) => Assign(ArrayAccess(results, Constant(i)), NaN)),
                IfSpoiled(GiveUp),
                IfThen(Not(Call(call, nameof(HookCall.TryRun), null, Constant(false))), GiveUp),
                Assign(_locals[slot.Index], _formulas.Watch(ArrayIndex(results, Constant(0)))),
            ]);
    }
}
