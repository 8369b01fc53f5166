using System.Runtime.CompilerServices;
using Functional.Generators.Signatures;
using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Twins;

/// <summary>
/// The compiler rejects every interceptor (CS9144) for a generic method's call to itself, because it confuses the type
/// arguments with the method's own type parameters. Such calls reach the twin through a private overload instead. It has
/// a higher priority than the method and one more parameter, which is optional, so every call in the type binds to it.
/// </summary>
internal static class StandIn
{
    // The added parameter's type. No argument of the user's has it.
    private const string Marker = "TailRecMarker";

    private static readonly ConditionalWeakTable<SyntaxNode, ILookup<string?, InvocationExpressionSyntax>> CallsWithUntypedEnd = new();

    /// <summary>Whether the method's calls to itself cannot be intercepted. A partial method has two sets of type parameters.</summary>
    public static bool IsNeededBy(IMethodSymbol method) =>
        method is { Arity: > 0, PartialImplementationPart: null }
        && method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).SelectMany(SignatureTypes.Parts)
            .Any(type => type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method });

    /// <summary>Why the method can have no stand-in.</summary>
    public static string? Obstacle(TwinMethod method) => method.Symbol switch
    {
        { Parameters: [.., { IsParams: true }] } => "a generic method that calls itself cannot have 'params'. Move the recursion into a method that takes an array.",
        _ when WouldTakeOtherCall(method) || WouldTakeLongerCall(method) => "a generic method that calls itself needs a name that no overload with as many arguments shares. Rename it.",
        _ => null,
    };

    /// <summary>The method that the overload stands in for, if it is one.</summary>
    public static IMethodSymbol? OriginalOf(IMethodSymbol overload) => Is(overload)
        ? TwinMethod.Overloads(overload).FirstOrDefault(method => Twin.PossibleNames(method).Any(name => overload.Parameters[^1].Name.StartsWith(name, StringComparison.Ordinal)))
        : null;

    public static bool Is(IMethodSymbol method) =>
        method is { Arity: > 0, DeclaredAccessibility: Accessibility.Private, Parameters: [.., { IsOptional: true, Type.Name: Marker } last] }
        && last.Name.StartsWith(method.Name + "_Twin", StringComparison.Ordinal);

    /// <summary>Whether the overload was written for this many tail calls, which lets an analyzer tell that none was missed.</summary>
    public static bool Serves(IMethodSymbol overload, int tailCalls) => overload.Parameters[^1].Name.EndsWith(Suffix(tailCalls), StringComparison.Ordinal);

    /// <summary>The twin's calls, less those that bind to its stand-in or can have no interceptor.</summary>
    public static IEnumerable<InvocationExpressionSyntax> CallsToIntercept(Twin twin) => twin switch
    {
        { HasStandIn: true } => twin.Calls.Where(call =>
            !TwinMethod.Owner(twin.Method.Symbol).DeclaringSyntaxReferences.Any(part => part.SyntaxTree == call.SyntaxTree && part.Span.Contains(call.Span))),
        _ when IsNeededBy(twin.Method.Symbol) => twin.Calls.Where(call => !twin.Method.Syntax.Contains(call)),
        _ => twin.Calls,
    };

    public static string Declaration(Twin twin)
    {
        var method = twin.Method.Symbol;
        List<ParameterModel> parameters = [.. method.Parameters.Select(parameter => ParameterModel.From(parameter))];
        var typeParameters = TypeParameters.List(method.TypeParameters);
        var target = method.ContainingType.IsExtension
            ? $"{Names.Of(TwinMethod.Owner(method))}.{twin.Name}{TypeParameters.Arguments(SignatureTypes.AllTypeParameters(method))}"
            : twin.Name + typeParameters;
        List<ParameterModel> receiver = method is { IsStatic: false, ContainingType.ExtensionParameter: { } extended } ? [ParameterModel.From(extended)] : [];
        var marker = $"global::Functional.{Marker} {twin.Name}{Suffix(twin.TailCalls.Count)} = default";
        return string.Join("\n",
        [
            "// The compiler cannot intercept a generic method's call to itself, so calls in this type bind to this overload.",
            $"[global::System.Runtime.CompilerServices.OverloadResolutionPriority({Literals.Of(PriorityOf(method) + 1)})]",
            "[global::System.Diagnostics.StackTraceHidden, global::System.Diagnostics.DebuggerStepThrough]",

            // No call binds to a private method any more, and without a mention it would be reported as unused.
            .. method.ContainingType.IsExtension ? Array.Empty<string>() : [$"[global::System.ComponentModel.DisplayName(nameof({Names.Escape(method.Name)}))]"],

            // The calls get the warnings that they got from the method, and no others.
            .. method.GetAttributes().Where(ShowsAtCalls).Select(CopiedAttributes.Text),
            .. method.GetReturnTypeAttributes().Where(ShowsAtCalls).Select(attribute => CopiedAttributes.Text(attribute).Insert(1, "return: ")),
            .. twin.Method.Model.GetNullableContext(twin.Method.Syntax.Identifier.SpanStart).AnnotationsEnabled() ? Array.Empty<string>() : ["#nullable disable"],
            $"private {TwinWriter.Modifiers(twin.Method)}{SignatureTypes.Returned(method)} {Names.Escape(method.Name)}{typeParameters}"
                + $"({string.Join(", ", parameters.Select(parameter => parameter.Declaration).Append(marker))}){TypeParameters.Constraints(method.TypeParameters)} =>",
            $"    {(method.RefKind == RefKind.None ? "" : "ref ")}{target}({string.Join(", ", receiver.Concat(parameters).Select(parameter => parameter.Argument))});",
        ]);
    }

    private static bool ShowsAtCalls(AttributeData attribute) =>
        attribute is { AttributeClass: { } type, AttributeConstructor: not null }
        && (type.ContainingNamespace.ToDisplayString(), type.Name) is ("System.Diagnostics.CodeAnalysis" or "System.Runtime.Versioning", _) or ("System", "ObsoleteAttribute");

    private static int PriorityOf(IMethodSymbol method) =>
        method.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "OverloadResolutionPriorityAttribute") is { ConstructorArguments: [{ Value: int priority }] } ? priority : 0;

    private static string Suffix(int tailCalls) => "_" + Literals.Of(tailCalls);

    private static bool WouldTakeOtherCall(TwinMethod twin)
    {
        var method = twin.Symbol;
        if (!method.IsOverride && TwinMethod.Overloads(method).Count(other => !Is(other)) == 1)
        {
            return false;
        }

        int receiver = IsCalledOnValue(method) ? 1 : 0;
        int fewest = method.Parameters.Count(parameter => !parameter.IsOptional) + receiver;
        var models = new SemanticModels(twin.Model.Compilation);
        return TwinMethod.Owner(method).DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes()).SelectMany(node => CallsOf(method.Name, node, models)).Any(call =>
            call.Count >= fewest && call.Count <= method.Parameters.Length + receiver + 1
            && TwinMethod.Definition(call.Target) is var other
            && (method.IsOverride || SymbolEqualityComparer.Default.Equals(TwinMethod.Owner(other), TwinMethod.Owner(method)))
            && !SymbolEqualityComparer.Default.Equals(OriginalOf(other) ?? other, method));
    }

    // A last 'default' or 'new()' fits the added parameter, so even a base type's method or another class's extension could lose the call.
    private static bool WouldTakeLongerCall(TwinMethod twin)
    {
        var (method, owner) = (twin.Symbol, TwinMethod.Owner(twin.Symbol));
        var models = new SemanticModels(twin.Model.Compilation);
        return owner.DeclaringSyntaxReferences.SelectMany(part => CallsWithUntypedEnd.GetValue(part.GetSyntax(), Find)[method.Name])
            .SelectMany(call => CallsOf(method.Name, call, models))
            .Any(call => call.Count == method.Parameters.Length + 1 + (IsCalledOnValue(method) || (IsCalledOnValue(call.Target) && !method.IsStatic) ? 1 : 0)
                && (IsCalledOnValue(call.Target) || twin.Model.Compilation.ClassifyConversion(owner, call.Target.ContainingType) is { IsImplicit: true, IsReference: true }));

        static ILookup<string?, InvocationExpressionSyntax> Find(SyntaxNode part) => part.DescendantNodes().OfType<InvocationExpressionSyntax>()
            .Where(call => call.ArgumentList.Arguments is [.., { NameColon: null, Expression: ImplicitObjectCreationExpressionSyntax or { RawKind: (int)SyntaxKind.DefaultLiteralExpression } }])
            .ToLookup(call => Names.CalledBy(call)?.ValueText);
    }

    /// <summary>The calls of that name that the node makes. The count of arguments includes the receiver of an extension.</summary>
    private static IEnumerable<(IMethodSymbol Target, int Count)> CallsOf(string name, SyntaxNode node, SemanticModels models) => node switch
    {
        InvocationExpressionSyntax call when Names.CalledBy(call)?.ValueText == name
            && models[node.SyntaxTree].GetSymbolInfo(call).Symbol is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.ReducedExtension } target =>
            [(target, call.ArgumentList.Arguments.Count + (IsCalledOnValue(target) ? 1 : 0))],
        QueryExpressionSyntax or InitializerExpressionSyntax { RawKind: (int)SyntaxKind.CollectionInitializerExpression } =>
            from call in models[node.SyntaxTree].GetOperation(node).Descendants().OfType<IInvocationOperation>()
            where call.IsImplicit && call.TargetMethod.Name == name
            select (call.TargetMethod, call.Arguments.Count(argument => argument.ArgumentKind != ArgumentKind.DefaultValue) + (IsCalledOnValue(call.TargetMethod) ? 1 : 0)),
        _ => [],
    };

    private static bool IsCalledOnValue(IMethodSymbol method) => method is { MethodKind: MethodKind.ReducedExtension } or { IsStatic: false, ContainingType.IsExtension: true };
}
