using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Reading;

internal enum Vocabulary
{
    Linq,

    /// <summary>The few LINQ operators that <c>ImmutableArray</c> has its own versions of.</summary>
    ImmutableArray,

    Seq,
}

/// <summary>A call of one of LINQ to Objects' or Seq's operators.</summary>
internal sealed record OperatorCall(IInvocationOperation Operation, Vocabulary Vocabulary)
{
    public IMethodSymbol Method => Operation.TargetMethod;

    public IOperation? Receiver => Operation.Instance ?? ReceiverArgument?.Value;

    public IArgumentOperation? ReceiverArgument => Method.IsExtensionMethod ? Operation.Arguments.First(argument => argument.Parameter!.Ordinal == 0) : null;

    /// <summary>The arguments that the user wrote, less the receiver, in the order in which they are evaluated.</summary>
    public IEnumerable<IArgumentOperation> Arguments =>
        Operation.Arguments.Where(argument => argument != ReceiverArgument && argument.ArgumentKind != ArgumentKind.DefaultValue);

    /// <summary>The overload as the tables spell it: <c>Zip(items, f2)</c>. A call without a receiver starts with a dot.</summary>
    public string Signature =>
        $"{(Receiver is null ? "." : "")}{Method.Name}({string.Join(", ", Arguments.Select(argument => argument.Parameter!).OrderBy(parameter => parameter.Ordinal).Select(ShapeOf))})";

    public static OperatorCall? Of(IOperation? operation)
    {
        if (operation is ITranslatedQueryOperation query)
        {
            return Of(query.Operation);
        }

        if (operation is not IInvocationOperation { TargetMethod: { ContainingType: { } type } method } invocation)
        {
            return null;
        }

        return (type.Name, type.ContainingAssembly?.Name) switch
        {
            ("Enumerable", "System.Linq") => new(invocation, Vocabulary.Linq),
            ("ImmutableArrayExtensions", "System.Collections.Immutable") => new(invocation, Vocabulary.ImmutableArray),
            (var name, "Functional.Collections") when name.StartsWith("Seq", StringComparison.Ordinal) || method.Name is "ToSeq" or "ToConsList" => new(invocation, Vocabulary.Seq),
            _ => null,
        };
    }

    /// <summary>The value before the compiler converted it to an interface or a base type.</summary>
    public static IOperation Unconverted(IOperation value) =>
        value is IConversionOperation { IsImplicit: true, Operand.Type: { } type } conversion && !Nullables.Is(type)
        && conversion.GetConversion() is { IsReference: true } or { IsBoxing: true } or { IsIdentity: true }
            ? Unconverted(conversion.Operand)
            : value;

    public static string ShapeOf(IParameterSymbol parameter) => parameter.OriginalDefinition.Type switch
    {
        INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => $"f{invoke.Parameters.Length}",
        { SpecialType: SpecialType.System_Int32 } => "int",
        { Name: "IEqualityComparer" or "IComparer" } => "comparer",
        { Name: "IEnumerable" or "Seq" } or IArrayTypeSymbol => "items",
        ITypeParameterSymbol => "value",
        _ => "other",
    };

    /// <summary>The type of the items of a sequence in an operator's signature, or null if it is not a generic one.</summary>
    public static ITypeSymbol? ItemTypeOf(ITypeSymbol? sequence) => sequence switch
    {
        IArrayTypeSymbol array => array.ElementType,
        { SpecialType: SpecialType.System_String } => sequence.AllInterfaces.First(type => type is { Name: "IEnumerable", Arity: 1 }).TypeArguments[0],
        INamedTypeSymbol { TypeArguments: [.., var item] } => item,
        _ => null,
    };
}
