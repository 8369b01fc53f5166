using System.Globalization;
using Functional.Generators.Attributes;

namespace Functional.Generators.Declarations;

/// <summary>One <c>[Unfold]</c> or <c>[Curry]</c> on a method, and the methods that it asks for.</summary>
/// <param name="Attribute">Which of the two it is.</param>
/// <param name="Method">The annotated method: for a partial method, its definition.</param>
/// <param name="Application">Where the attribute stands.</param>
/// <param name="Name">The name of the new methods, which may not be a valid one.</param>
/// <param name="Reverse">Whether they take the parameters from last to first.</param>
internal sealed record Request(KnownAttribute Attribute, IMethodSymbol Method, SyntaxReference Application, string Name, bool Reverse)
{
    private const string StepSuffix = "Step";

    /// <summary>The type that gets the new members. For a member of an extension block, that is the class around the block.</summary>
    public INamedTypeSymbol Host => Method.ContainingType.IsExtension ? Method.ContainingType.ContainingType : Method.ContainingType;

    /// <summary>The receiver of the extension block, if the method is an instance member of one.</summary>
    public IParameterSymbol? BlockReceiver => Method.IsStatic ? null : Method.ContainingType.ExtensionParameter;

    /// <summary>The type parameters that a call through <see cref="Host"/> supplies.</summary>
    public ImmutableArray<ITypeParameterSymbol> TypeParameters =>
        Method.ContainingType.IsExtension ? Method.ContainingType.TypeParameters.AddRange(Method.TypeParameters) : Method.TypeParameters;

    /// <summary>The parameters in the order in which the new methods take them.</summary>
    public ImmutableArray<IParameterSymbol> Parameters => Reverse ? [.. Enumerable.Reverse(Method.Parameters)] : Method.Parameters;

    /// <summary>How many of <see cref="Parameters"/> each new method takes.</summary>
    public IEnumerable<int> Lengths =>
        Attribute == KnownAttribute.Curry ? Enumerable.Range(1, Math.Max(0, Method.Parameters.Length - 1)) : [Method.Parameters.Length];

    /// <summary>The numbers of arguments with which some new method can be called.</summary>
    public ArgumentCounts Counts => Attribute == KnownAttribute.Curry ? new(1, Method.Parameters.Length - 1) : ArgumentCounts.Of(Method);

    // The compiler drops formatting characters from identifiers, so a name with one would not be the name that was checked.
    public bool HasValidName => SyntaxFacts.IsValidIdentifier(Name) && Name.All(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format);

    public Location Location => Application.SyntaxTree.GetLocation(Application.Span);

    /// <summary>The method's requests, less those whose arguments the compiler rejects.</summary>
    public static IEnumerable<Request> On(IMethodSymbol method)
    {
        method = method.PartialDefinitionPart ?? method;
        foreach (var data in method.GetAttributes())
        {
            var attribute = KnownAttribute.Curry.Matches(data.AttributeClass) ? KnownAttribute.Curry
                : KnownAttribute.Unfold.Matches(data.AttributeClass) ? KnownAttribute.Unfold
                : null;
            if (attribute is not null
                && data is { AttributeConstructor: not null, ApplicationSyntaxReference: { } application }
                && data.ConstructorArguments.All(argument => argument.Kind != TypedConstantKind.Error))
            {
                var name = data.ConstructorArguments is [var given] ? WithoutEscape(given.Value as string ?? "") : DefaultName(attribute, method.Name);
                yield return new(attribute, method, application, name, data.NamedArguments.Any(named => named is { Key: "Reverse", Value.Value: true }));
            }
        }
    }

    /// <summary>Whether the attribute is the node, or stands inside it.</summary>
    public bool IsWithin(SyntaxNode node) => Application.SyntaxTree == node.SyntaxTree && node.Span.Contains(Application.Span);

    public bool IsSameAs(Request other) => Application.SyntaxTree == other.Application.SyntaxTree && Application.Span == other.Application.Span;

    private static string WithoutEscape(string name) => name is ['@', .. var rest] ? rest : name;

    private static string DefaultName(KnownAttribute attribute, string method) =>
        attribute == KnownAttribute.Curry ? method
        : method.Length > StepSuffix.Length && method.EndsWith(StepSuffix, StringComparison.Ordinal) ? method[..^StepSuffix.Length]
        : method + "Seq";
}
