using Functional.Generators.Bodies;
using Functional.Generators.Signatures;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>A <c>[TailRec]</c> method, with what its body does to its inputs.</summary>
internal sealed class RecursiveMethod
{
    private readonly HashSet<string> _namesInFunctions = [];
    private readonly HashSet<string> _pointedElsewhere = [];
    private readonly HashSet<IParameterSymbol> _changed = new(SymbolEqualityComparer.Default);
    private readonly Lazy<string?> _standInObstacle;
    private readonly Dictionary<ExpressionSyntax, TypeInfo> _types = [];

    public RecursiveMethod(TwinMethod source)
    {
        Source = source;
        Symbol = source.Symbol.PartialImplementationPart ?? source.Symbol;
        foreach (var node in Syntax.DescendantNodes(node => !IsFunction(node)))
        {
            IsIterator |= node is YieldStatementSyntax;
            AllocatesOnStack |= node is StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax;
            HasScopedVariable |= node is ScopedTypeSyntax;
            if (IsFunction(node))
            {
                _namesInFunctions.UnionWith(node.DescendantTokens().Select(token => token.ValueText));
            }
            else if (node is AssignmentExpressionSyntax { Right: RefExpressionSyntax } assignment)
            {
                _pointedElsewhere.UnionWith(assignment.Left.DescendantTokens().Select(token => token.ValueText));
            }
        }

        Receiver = ReadReceiver();
        Inputs = [.. Receiver is null ? [] : new[] { Receiver }, .. Symbol.Parameters.Select(parameter => Input.Of(parameter))];
        TypeParameters = [.. SignatureTypes.AllTypeParameters(Symbol)];
        foreach (var operation in source.Operation.Descendants())
        {
            HasUnboundCode |= operation.Kind == OperationKind.Invalid;
            if (operation is IParameterReferenceOperation use && Mutations.MayChange(use))
            {
                _changed.Add(use.Parameter);
            }
        }

        Memory = new RoundMemory(this);
        _standInObstacle = new(() => StandIn.IsNeededBy(source.Symbol) ? StandIn.Obstacle(source) : null);
    }

    public TwinMethod Source { get; }

    /// <summary>The symbol whose parameters the body uses: for a partial method, its implementation.</summary>
    public IMethodSymbol Symbol { get; }

    public MethodDeclarationSyntax Syntax => Source.Syntax;

    public SemanticModel Model => Source.Model;

    public Input? Receiver { get; }

    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>Those of the types around the method, and then its own.</summary>
    public IReadOnlyList<ITypeParameterSymbol> TypeParameters { get; }

    public RoundMemory Memory { get; }

    public bool IsAsync => Symbol.IsAsync;

    public bool IsIterator { get; }

    public bool AllocatesOnStack { get; }

    public bool HasScopedVariable { get; }

    /// <summary>Whether the body uses something that does not exist yet, such as another generator's member.</summary>
    public bool HasUnboundCode { get; }

    /// <summary>Why the method's calls to itself cannot be sent to its twin.</summary>
    public string? StandInObstacle => _standInObstacle.Value;

    /// <summary>The type that <c>return</c> takes, or null if it takes none.</summary>
    public ITypeSymbol? ResultType => Symbol.ReturnsVoid || IsIterator
        ? null
        : IsAsync ? (Symbol.ReturnType as INamedTypeSymbol)?.TypeArguments.FirstOrDefault() : Symbol.ReturnType;

    /// <summary>Whether the node is code with a stack frame of its own. All of a query counts but its first source.</summary>
    public static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryBodySyntax;

    /// <summary>Whether a closure may hold the variable of this name.</summary>
    public bool Captures(string name) => _namesInFunctions.Contains(name);

    /// <summary>Whether the body may give the input another value or, if it is a reference, another variable.</summary>
    public bool Changes(Input input) => input switch
    {
        { IsReference: true } => _pointedElsewhere.Contains(input.Name),
        { Parameter: null } => input.Type.IsValueType,
        _ => (HasUnboundCode && input.Type is { IsReferenceType: false } or IErrorTypeSymbol) || _changed.Contains(input.Parameter),
    };

    /// <summary>Remembers its answers, because each call in a long chain of <c>?:</c> asks about the whole chain.</summary>
    public TypeInfo TypeOf(ExpressionSyntax expression) => _types.TryGetValue(expression, out var type) ? type : _types[expression] = Model.GetTypeInfo(expression);

    /// <summary>Whether no conversion stands between the types. One that is not known yet is taken to fit.</summary>
    public bool IsSame(ITypeSymbol? left, ITypeSymbol? right) =>
        left is null or IErrorTypeSymbol
        || right is null or IErrorTypeSymbol
        || SymbolEqualityComparer.Default.Equals(left, right)
        || Model.Compilation.ClassifyConversion(left, right).IsIdentity;

    private Input? ReadReceiver()
    {
        var type = Symbol.ContainingType;
        if (Symbol.IsStatic || type.IsExtension)
        {
            return !Symbol.IsStatic && type.ExtensionParameter is { } extended ? Input.Of(extended, isReceiver: true) : null;
        }

        // A state machine works on its own copy of a struct.
        var refKind = !type.IsValueType || IsAsync || IsIterator ? RefKind.None : Symbol.IsReadOnly || type.IsReadOnly ? RefKind.In : RefKind.Ref;
        return new Input("receiver", type, refKind, Parameter: null, IsReceiver: true);
    }
}
