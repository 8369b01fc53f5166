using Functional.Generators.Attributes;
using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Signatures;

namespace Functional.Generators.Fuse.Reading;

/// <summary>Chooses how to read a collection, from its static type.</summary>
internal static class SourceReader
{
    /// <param name="collection">The collection.</param>
    /// <param name="producer">The operator that gave it, if one did.</param>
    /// <param name="itemType">The type as which its items are read.</param>
    /// <param name="compilation">The user's compilation.</param>
    /// <param name="isChecked">Whether a check has seen to it that there is a collection.</param>
    public static Source Read(Argument collection, OperatorCall? producer, ITypeSymbol itemType, Compilation compilation, bool isChecked)
    {
        var type = collection.Type;
        bool holdsItemType = OperatorCall.ItemTypeOf(type) is { } own && compilation.ClassifyConversion(own, itemType).IsIdentity;
        Source source = type.OriginalDefinition.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString() switch
        {
            _ when type is IArrayTypeSymbol { IsSZArray: true } => Memory(MemoryKind.ArrayOrString, Kinds.Array),
            "string" => Memory(MemoryKind.ArrayOrString, Kinds.Sequence),
            "System.ReadOnlyMemory<T>" => Memory(MemoryKind.ReadOnlyMemory, Kinds.Sequence) with { MayBeMissing = false },
            "Functional.Array2D<T>" when holdsItemType => Memory(MemoryKind.Array2D, KindsOf(type, itemType, compilation)),
            "System.Collections.Immutable.ImmutableArray<T>" when holdsItemType => Memory(MemoryKind.ImmutableArray, isChecked ? Kinds.Array : Kinds.OtherList),
            "System.Collections.Generic.List<T>" when holdsItemType =>
                new ListSource(itemType, StructEnumerator(type, itemType, compilation)!) { Kinds = Kinds.List, MayBeMissing = !isChecked },
            "Functional.Seq<TEnumerator, T>" when ((INamedTypeSymbol)type).TypeArguments[0] is var steps && holdsItemType && KnownAttribute.UnfoldEnumerator.IsOn(steps) =>
                new StepSource(itemType, steps),
            _ => Enumerated(type, producer, itemType, compilation),
        };
        return source with { Collection = collection };

        MemorySource Memory(MemoryKind kind, Kinds kinds) => new(itemType, kind) { Kinds = kinds, MayBeMissing = !isChecked };
    }

    /// <summary>The <c>IEnumerable&lt;T&gt;</c> that the type is or implements, if there is just one.</summary>
    public static INamedTypeSymbol? OnlyEnumerable(ITypeSymbol type) =>
        type.AllInterfaces.Concat(type is INamedTypeSymbol named ? [named] : [])
            .Where(each => each.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T).ToList() is [var enumerable]
            ? enumerable
            : null;

    /// <summary>Whether a class or struct gives the same items through <c>IEnumerable</c> as through <c>IEnumerable&lt;T&gt;</c>.</summary>
    public static bool HasOneEnumerator(ITypeSymbol type, Compilation compilation) =>
        OnlyEnumerable(type) is { } enumerable
        && GetEnumeratorOf(type, enumerable) is { } generic
        && GetEnumeratorOf(type, compilation.GetSpecialType(SpecialType.System_Collections_IEnumerable)) is { } plain
        && SymbolEqualityComparer.Default.Equals(plain.ContainingType, generic.ContainingType)
        && (plain.ContainingAssembly.Name == "Functional.Collections" || plain.ContainingAssembly.Name.StartsWith("System.", StringComparison.Ordinal)
            || (Forwards(plain) && (generic.DeclaredAccessibility == Accessibility.Public || Forwards(generic))));

    private static EnumeratorSource Enumerated(ITypeSymbol type, OperatorCall? producer, ITypeSymbol itemType, Compilation compilation)
    {
        var enumerator = StructEnumerator(type, itemType, compilation);
        bool isLibrary = type.ContainingAssembly?.Name is "System.Runtime" or "System.Collections" or "System.Collections.Immutable" or "Functional.Collections";
        if (enumerator is not null && isLibrary)
        {
            var kinds = KindsOf(type, itemType, compilation);
            return new EnumeratorSource(itemType, enumerator, type.Name == "Seq" ? Effect.Any : Effect.Observes) { Kinds = Shortcuts.Split(kinds).First() };
        }

        return new EnumeratorSource(itemType, enumerator is not null && ForwardsToOwnEnumerator(type) ? enumerator : null, Effect.Any)
        {
            Kinds = producer is { Vocabulary: not Vocabulary.Seq, Method: { Name: not "AsEnumerable", OriginalDefinition.ReturnType.Name: "IEnumerable" or "IOrderedEnumerable" } }
                ? IsSealedQuery(producer) ? Kinds.SealedQuery : Kinds.Query
                : KindsOf(type, itemType, compilation),
        };
    }

    private static bool IsSealedQuery(OperatorCall? call) => call is { Vocabulary: Vocabulary.Linq } && call.Method.Name switch
    {
        "Take" or "Skip" or "Select" => IsSealedQuery(OperatorCall.Of(OperatorCall.Unconverted(call.Receiver!))),
        "OfType" => OperatorCall.ItemTypeOf(call.Method.ReturnType)!.IsReferenceType,
        var name => name is "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending" or "Order" or "OrderDescending" or "GroupBy" or "CountBy" or "AggregateBy"
            or "Reverse" or "Union" or "UnionBy" or "Except" or "ExceptBy" or "Intersect" or "IntersectBy" or "Join" or "GroupJoin" or "LeftJoin" or "RightJoin"
            or "Chunk" or "Distinct" or "DistinctBy" or "SelectMany" or "Zip" or "TakeWhile" or "SkipWhile" or "Index" or "Shuffle",
    };

    private static Kinds KindsOf(ITypeSymbol type, ITypeSymbol itemType, Compilation compilation)
    {
        bool Implements(SpecialType generic) => compilation.ClassifyConversion(type, compilation.GetSpecialType(generic).Construct(itemType)) is { IsImplicit: true, IsUserDefined: false };
        var least = Implements(SpecialType.System_Collections_Generic_IList_T) ? Kinds.OtherList
            : Implements(SpecialType.System_Collections_Generic_ICollection_T) || type.AllInterfaces.Any(each => each is { Name: "ICollection", Arity: 0 }) ? Kinds.Collection
            : Kinds.Sequence;
        var subtypes = least | Kinds.OtherList | (least == Kinds.Sequence ? Kinds.Collection : Kinds.None);
        return type.IsSealed ? least : type.TypeKind == TypeKind.Class ? subtypes : subtypes | Kinds.Array | Kinds.List | Kinds.Query;
    }

    // One whose public members are those that the interface would call.
    private static ITypeSymbol? StructEnumerator(ITypeSymbol type, ITypeSymbol itemType, Compilation compilation)
    {
        var enumerator = type.GetMembers("GetEnumerator").OfType<IMethodSymbol>()
            .FirstOrDefault(method => method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, Parameters.IsEmpty: true, Arity: 0, ReturnType.IsValueType: true }
                && !CopiedAttributes.Has(method, "System", "ObsoleteAttribute"))?.ReturnType;
        var generic = enumerator?.AllInterfaces.FirstOrDefault(each => each.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerator_T);
        return generic is not null && compilation.ClassifyConversion(generic.TypeArguments[0], itemType).IsIdentity
            && generic.GetMembers("Current").Concat(compilation.GetSpecialType(SpecialType.System_Collections_IEnumerator).GetMembers("MoveNext"))
                .All(member => enumerator!.FindImplementationForInterfaceMember(member)?.DeclaredAccessibility == Accessibility.Public)
            ? enumerator
            : null;
    }

    // LINQ calls the interface, which in a user's type may enumerate something else than the public method does.
    private static bool ForwardsToOwnEnumerator(ITypeSymbol type) =>
        OnlyEnumerable(type) is { } enumerable && GetEnumeratorOf(type, enumerable) is { } implementation
        && SymbolEqualityComparer.Default.Equals(implementation.ContainingType, type) && Forwards(implementation);

    private static ISymbol? GetEnumeratorOf(ITypeSymbol type, INamedTypeSymbol enumerable) => type.FindImplementationForInterfaceMember(enumerable.GetMembers("GetEnumerator")[0]);

    private static bool Forwards(ISymbol getEnumerator) =>
        getEnumerator.DeclaringSyntaxReferences is [var reference] && reference.GetSyntax() is MethodDeclarationSyntax method
        && (method.ExpressionBody?.Expression ?? (method.Body?.Statements is [ReturnStatementSyntax only] ? only.Expression : null))?.ToString() is "GetEnumerator()" or "this.GetEnumerator()";
}
