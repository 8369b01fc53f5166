using Functional.Generators.Signatures;
using Functional.Generators.Text;
using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>What a loop makes of one method's twin.</summary>
internal sealed record TwinCode(Twin Twin, string Body, bool IsAsync, IReadOnlyList<string> Members);

/// <summary>Writes a loop. Each <see cref="LoopShape"/> says where the next round's inputs go, and how that round is reached.</summary>
internal abstract class LoopWriter(Loop loop, Func<RecursiveMethod, Twin> twins)
{
    private readonly ILookup<RecursiveMethod, TailCall> _calls = loop.Calls.ToLookup(call => call.Caller);
    private readonly Dictionary<RecursiveMethod, int> _numbers = loop.Methods.Select((method, index) => (method, index)).ToDictionary(pair => pair.method, pair => pair.index + 1);

    public Loop Loop => loop;

    public LoopNames Names { get; } = new(loop, twins);

    /// <summary>The file-local types that the code written so far uses.</summary>
    public HashSet<string> FileTypes { get; } = [];

    /// <summary>Whether a <c>return</c> in the body ends the whole loop, and so must finish the list that it builds.</summary>
    public virtual bool ReturnEndsLoop => true;

    protected string LoopName => TwinOf(loop.Leader).Name + "_Loop";

    public static LoopWriter For(Loop loop, Func<RecursiveMethod, Twin> twins) => loop.Shape switch
    {
        LoopShape.InPlace => new InPlaceLoopWriter(loop, twins),
        LoopShape.Shared => new SharedLoopWriter(loop, twins),
        _ => new DrivenLoopWriter(loop, twins),
    };

    public abstract List<TwinCode> Write();

    /// <summary>The variable of the input's slot, or null if the loop has none because it never changes.</summary>
    public abstract string? SlotOf(Input input);

    /// <summary>The statement that makes the input's slot refer to a variable.</summary>
    public virtual string Point(Input input, string variable, string typeName) => $"{SlotOf(input)} = ref {References.Unscoped(variable, input.Type, typeName)};";

    /// <summary>The statements that start the next round. If <paramref name="isLast"/>, nothing else follows in the body.</summary>
    public abstract IEnumerable<string> Transfer(TailCall call, bool isLast);

    public Twin TwinOf(RecursiveMethod method) => twins(method);

    public IEnumerable<TailCall> CallsIn(RecursiveMethod method) => _calls[method];

    /// <summary>The methods count from 1.</summary>
    protected string NumberOf(RecursiveMethod method) => Literals.Of(_numbers[method]);

    protected static string BuilderType(RecursiveMethod method) =>
        $"global::Functional.CompilerServices.ConsListBuilder<{Text.Names.Of(((INamedTypeSymbol)method.ResultType!).TypeArguments[0])}>";

    /// <summary>Declares the variables that last from round to round, beside the slots.</summary>
    protected void WriteState(CodeWriter code)
    {
        code.Lines(loop.Slots.All.Where(slot => slot.HasStorage).Select(slot => $"{Names.TypeIn(loop.Leader, slot.First.Type)} {Names.StorageOf(slot)} = default;"));
        code.Lines(loop.BuildsList ? [$"{BuilderType(loop.Leader)} {Names.Builder} = default;"] : []);
    }

    /// <summary>Writes the attributes and the signature of the one method that runs the loop.</summary>
    protected string LoopHeader(bool isStatic, IEnumerable<string> parameters)
    {
        var leader = loop.Leader.Symbol;
        var modifiers = (isStatic ? "static " : leader.IsReadOnly ? "readonly " : "")
            + (loop.Methods.Any(method => SignatureTypes.IsUnsafe(method.Syntax)) ? "unsafe " : "")
            + (leader.IsAsync ? "async " : "");
        var attributes = loop.Methods.SelectMany(method => CopiedAttributes.ObsoleteContext(method.Symbol).Concat(CopiedAttributes.Of(method.Symbol).Where(AppliesToCode)))
            .GroupBy(attribute => attribute.Contains("SuppressMessage") ? attribute : attribute.Split('(')[0]).Select(same => same.First() + "\n");
        return $"{string.Concat(attributes)}private {modifiers}{SignatureTypes.Returned(leader)} {LoopName}{TypeParameters.List(leader.TypeParameters)}"
            + $"({string.Join(", ", parameters)}){TypeParameters.Constraints(leader.TypeParameters)}";

        bool AppliesToCode(string attribute) =>
            attribute.Contains(".Requires") || attribute.Contains("SuppressMessage") || (!isStatic && attribute.Contains(".UnscopedRef"));
    }

    /// <summary>Names a member that stands beside <paramref name="owner"/>, with its type arguments. One in an extension block is called through its class.</summary>
    protected static string Callable(string name, RecursiveMethod owner, RecursiveMethod caller) => owner.Symbol.ContainingType.IsExtension
        ? $"{Text.Names.Of(owner.Symbol.ContainingType.ContainingType)}.{name}{TypeParameters.Arguments(caller.TypeParameters)}"
        : name + TypeParameters.Arguments(caller.TypeParameters.Skip(caller.TypeParameters.Count - owner.Symbol.Arity));

    /// <summary>The body of a twin that only makes the call.</summary>
    protected static string Forward(RecursiveMethod method, string call) =>
        (method.Symbol.ReturnsVoid ? "" : method.Symbol.RefKind == RefKind.None ? "return " : "return ref ") + call + ";";

    /// <summary>Lets the method end, or pass a reference on, before it has assigned its <c>out</c> parameters.</summary>
    public static IEnumerable<string> SkipOutParameters(RecursiveMethod method) =>
        method.Inputs.Where(input => input.RefKind == RefKind.Out).Select(input => $"{References.Unsafe}.SkipInit(out {input.Spelling});");
}
