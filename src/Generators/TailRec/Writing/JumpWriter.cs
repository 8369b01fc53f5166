using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Writes a tail call as a jump: it evaluates every argument, only then fills the slots, and starts the next round.</summary>
/// <param name="writer">The loop.</param>
/// <param name="call">The call.</param>
/// <param name="edits">Copies the caller's code.</param>
/// <param name="self">The variable that stands for <c>this</c>, if one does.</param>
internal sealed class JumpWriter(LoopWriter writer, TailCall call, Edits edits, string? self)
{
    private readonly List<string> _evaluate = [];
    private readonly List<string> _copy = [];
    private readonly List<string> _store = [];

    private Slots Slots => writer.Loop.Slots;

    public IEnumerable<string> Write(bool isLast)
    {
        List<Argument> changed = [.. call.Arguments.Where(argument => writer.SlotOf(argument.Target) is not null && !LoopPlanner.IsInSlot(argument, call, Slots))];
        var origin = LineMap.Origin(call.Syntax);
        return [.. Assign(changed).Select(statement => origin + statement), .. writer.Transfer(call, isLast).Select(statement => changed.Count == 0 ? origin + statement : statement)];
    }

    private IEnumerable<string> Assign(List<Argument> arguments)
    {
        var areValues = arguments.All(argument => argument is { Passing: Passing.Value, Target.IsReference: false } && !NeedsUnscoping(argument));
        if (areValues && arguments is [{ Target: var target } only] && !IsOnHeap(only) && !MayReadOwnSlot(only))
        {
            return [$"{writer.SlotOf(target)} = {Value(only)};"];
        }

        if (areValues && arguments.Count > 1 && arguments.All(argument => argument.IsPlain))
        {
            return [$"({string.Join(", ", arguments.Select(argument => writer.SlotOf(argument.Target)))}) = ({string.Join(", ", arguments.Select(TupleItem))});"];
        }

        _evaluate.AddRange(arguments.Any(argument => argument.Target.IsReference) ? LoopWriter.SkipOutParameters(call.Caller) : []);
        arguments.ForEach(Add);
        return _evaluate.Concat(_copy).Concat(_store);
    }

    // The compiler constructs a struct in the variable that it is assigned to, which a span or a pointer among its arguments may show.
    private static bool MayReadOwnSlot(Argument argument) =>
        argument.Operation is IObjectCreationOperation { Type.IsValueType: true } creation
        && creation.Arguments.Any(given => given.Parameter is { } parameter && Types.CanHoldAddress(parameter.Type));

    // In a tuple, 'a < b, c > d' would declare a variable.
    private string TupleItem(Argument argument) =>
        argument.Expressions[0].DescendantTokens().Any(token => token.IsKind(SyntaxKind.LessThanToken) && token.Parent is BinaryExpressionSyntax) ? $"({Value(argument)})" : Value(argument);

    // In a collection expression, the range '..n' would be a spread.
    private string CollectionItem(ExpressionSyntax item) => item.GetFirstToken().IsKind(SyntaxKind.DotDotToken) ? $"({edits.Copy(item)})" : edits.Copy(item);

    private void Add(Argument argument)
    {
        var target = argument.Target;
        var type = writer.Names.TypeIn(call.Caller, target.Type);
        var value = writer.Names.Fresh("new", target);
        if (argument.Passing == Passing.Value)
        {
            _evaluate.Add($"{(IsOnHeap(argument) ? writer.Names.TypeIn(call.Caller, ((INamedTypeSymbol)target.Type).TypeArguments[0]) + "[]" : type)} {value} = {Value(argument)};");
            Store(argument, value, type);
            return;
        }

        _evaluate.Add($"ref {(target.RefKind is RefKind.Ref or RefKind.Out && argument.Passing == Passing.Reference ? "" : "readonly ")}{type} {value} = ref {Value(argument)};");
        if (argument.Passing == Passing.LateCopy)
        {
            Store(argument, Copied(target, value, type), type);
        }
        else if (LoopPlanner.MovesStorage(argument, Slots))
        {
            var (from, to) = (writer.Names.StorageOf(Slots[argument.Source!]), writer.Names.StorageOf(Slots[target]));
            _store.Add($"{to} = {Unscoped(argument, Copied(target, value, type), type)};");
            _store.Add(writer.Point(target, $"({References.Unsafe}.AreSame(in {value}, in {from}) ? ref {to} : ref {value})", type));
        }
        else
        {
            _store.Add(writer.Point(target, value, type));
        }
    }

    private string Copied(Input target, string variable, string type)
    {
        var copy = writer.Names.Fresh("copied", target);
        _copy.Add($"{type} {copy} = {variable};");
        return copy;
    }

    private void Store(Argument argument, string value, string type)
    {
        var variable = argument.Target.IsReference ? writer.Names.StorageOf(Slots[argument.Target]) : writer.SlotOf(argument.Target)!;
        _store.Add($"{variable} = {Unscoped(argument, value, type)};");
        _store.AddRange(argument.Target.IsReference ? [writer.Point(argument.Target, variable, type)] : []);
    }

    private string Unscoped(Argument argument, string value, string type) => NeedsUnscoping(argument) ? References.Unscoped(value, argument.Target.Type, type) : value;

    /// <summary>Whether the compiler may give the value a narrower scope than the slot has.</summary>
    private bool NeedsUnscoping(Argument argument) =>
        Types.IsRefLike(argument.Target.Type)
        && !IsOnHeap(argument)
        && !(writer.Loop.Shape == LoopShape.InPlace && argument.Target is { IsScoped: true, IsReference: false })
        && (call.Caller.Inputs.Any(input => (input.IsScoped || input.IsReference) && Types.IsRefLike(input.Type))
            || call.Caller.HasScopedVariable
            || call.Caller.Memory.IsReachedBy(argument, _ => true));

    /// <summary>Whether the argument is a span of items, which the compiler would put on the stack of this round.</summary>
    private static bool IsOnHeap(Argument argument) =>
        Types.IsSpan(argument.Target.Type) && (argument.Collection || (argument.Expressions is [var only] && PositionReader.Bare(only) is CollectionExpressionSyntax));

    private string Value(Argument argument) => argument switch
    {
        { Supplied: "this" } => self ?? "this",
        { Supplied: { } code } => code,
        { Binding: { } binding } => writer.Names.TestedAt(binding),
        { Collection: true } => $"[{string.Join(", ", argument.Expressions.Select(CollectionItem))}]",
        { Expressions: [BaseExpressionSyntax] } => "this",
        _ => edits.Copy(argument.Expressions[0]),
    };
}
