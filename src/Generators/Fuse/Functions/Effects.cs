using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse.Functions;

/// <summary>Works out what running some code can show. Whatever is not listed here may do anything.</summary>
internal static class Effects
{
    public static Effect Of(IOperation code, MethodVariables variables) =>
        code.DescendantsAndSelf().Max(operation => operation.ConstantValue.HasValue ? Effect.None : Own(operation, code, variables));

    /// <summary>The effect of comparing or hashing values of the type in the default way.</summary>
    public static Effect OfComparing(ITypeSymbol type) =>
        IsPrimitive(type) || (type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.All(element => OfComparing(element.Type) == Effect.None))
            ? Effect.None
            : Effect.Any;

    public static Effect Max(Effect first, Effect second) => first > second ? first : second;

    private static Effect Own(IOperation operation, IOperation code, MethodVariables variables) => operation switch
    {
        ILocalReferenceOperation local => ObservesIf(!variables.IsSteady(local.Local)),
        IParameterReferenceOperation { Parameter: var parameter } =>
            ObservesIf(parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.AnonymousFunction, DeclaringSyntaxReferences: [] }
                && !IsRangeVariable(operation, variables) && !variables.IsSteady(parameter)),
        IFieldReferenceOperation { Instance: { } instance } => ObservesIf(!instance.Type!.IsValueType || instance is IInstanceReferenceOperation),
        IFieldReferenceOperation { Field: var field } => StaticField(field, operation),
        IPropertyReferenceOperation property => Property(property),
        IBinaryOperation binary => Binary(binary),
        IUnaryOperation unary => Operator(unary.OperatorMethod, unary.Operand.Type, unary.IsChecked),
        IConversionOperation conversion => Conversion(conversion),
        IInvocationOperation invocation => OfCalling(invocation.TargetMethod),
        IInterpolationOperation hole => IsPrimitive(hole.Expression.Type) ? Effect.Observes : Effect.Any,
        IInterpolatedStringOperation { Parent: not IInterpolatedStringHandlerCreationOperation } or IInterpolatedStringTextOperation => Effect.None,
        ICoalesceOperation coalesce => coalesce.ValueConversion.IsUserDefined ? Effect.Any : Effect.None,
        ISimpleAssignmentOperation { Parent: IAnonymousObjectCreationOperation } => Effect.None,
        ISimpleAssignmentOperation { IsRef: false, Target: ILocalReferenceOperation { Local: { IsRef: false } local } } when code.Syntax.Span.Contains(local.Locations[0].SourceSpan) => Effect.None,
        IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true } or IRecursivePatternOperation { MatchedType.IsTupleType: true } => Effect.None,
        ISwitchExpressionOperation choice => ObservesIf(!choice.IsExhaustive),
        IArrayElementReferenceOperation or IArrayCreationOperation or IThrowOperation => Effect.Observes,
        IObjectCreationOperation { Constructor: { ContainingAssembly.Name: "System.Runtime" } constructor }
            when constructor.ContainingType.Name.EndsWith("Exception", StringComparison.Ordinal) && constructor.Parameters.All(parameter => parameter.Type is not IArrayTypeSymbol and { Name: not "IEnumerable" }) =>
            Effect.Observes,
        ILiteralOperation or IDefaultValueOperation or IInstanceReferenceOperation or IConditionalOperation or ITupleOperation or IArgumentOperation
            or IConditionalAccessOperation or IConditionalAccessInstanceOperation or IAnonymousObjectCreationOperation or IArrayInitializerOperation
            or IIsTypeOperation or IIsPatternOperation or IConstantPatternOperation or IRelationalPatternOperation or IBinaryPatternOperation or INegatedPatternOperation
            or ITypePatternOperation or IDeclarationPatternOperation or IDiscardPatternOperation or IPropertySubpatternOperation or ISwitchExpressionArmOperation
            or IBlockOperation or IReturnOperation or IExpressionStatementOperation or IVariableDeclarationGroupOperation or IVariableDeclarationOperation
            or IVariableDeclaratorOperation or IVariableInitializerOperation => Effect.None,
        _ => Effect.Any,
    };

    private static bool IsRangeVariable(IOperation reference, MethodVariables variables) =>
        reference.IsImplicit || variables.Model.GetSymbolInfo(reference.Syntax).Symbol is IRangeVariableSymbol;

    private static Effect ObservesIf(bool condition) => condition ? Effect.Observes : Effect.None;

    private static bool IsPrimitive(ITypeSymbol? type) =>
        type is not null && Nullables.Unwrap(type) is { TypeKind: TypeKind.Enum } or { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr };

    private static bool IsDecimal(ITypeSymbol? type) => type is not null && Nullables.Unwrap(type).SpecialType == SpecialType.System_Decimal;

    // Reading another type's field may run its static constructor.
    private static Effect StaticField(IFieldSymbol field, IOperation reference) =>
        field.ContainingType.SpecialType != SpecialType.None ? Effect.None
        : SymbolEqualityComparer.Default.Equals(field.ContainingType, reference.SemanticModel?.GetEnclosingSymbol(reference.Syntax.SpanStart)?.ContainingType) ? Effect.Observes
        : Effect.Any;

    private static Effect Property(IPropertyReferenceOperation reference)
    {
        var (property, type) = (reference.Property, reference.Property.ContainingType);
        return (type.OriginalDefinition.ToDisplayString(), property.Name) switch
        {
            _ when type.IsAnonymousType => ObservesIf(reference.Syntax is MemberAccessExpressionSyntax),
            ("T?", "HasValue") or ("Functional.Prelude", "None") or ("Functional.Option<T>", "IsSome" or "IsNone") => Effect.None,
            ("System.Collections.Generic.KeyValuePair<TKey, TValue>", _) => Effect.None,
            ("T?" or "string" or "System.Array" or "System.Collections.Generic.List<T>" or "Functional.Option<T>", _) => Effect.Observes,
            _ when reference.Instance is { } instance && IsAutomatic(property) && !((property.IsVirtual || property.IsOverride) && !type.IsSealed) =>
                ObservesIf(!type.IsValueType || instance is IInstanceReferenceOperation),
            _ => Effect.Any,
        };
    }

    private static bool IsAutomatic(IPropertySymbol property) => property.OriginalDefinition.GetMethod is { IsAbstract: false, IsExtern: false } getter
        && (getter.Locations.Any(location => location.IsInSource)
            ? getter.DeclaringSyntaxReferences.All(reference => reference.GetSyntax() is ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null })
                && !property.IsPartialDefinition
            : getter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute") && IsRecord(property.ContainingType));

    // F# marks its records as the source construct with the number 2.
    private static bool IsRecord(INamedTypeSymbol type) =>
        type.IsRecord || type.GetAttributes().Any(attribute => attribute is { AttributeClass.Name: "CompilationMappingAttribute", ConstructorArguments: [{ Value: 2 }] });

    private static Effect Binary(IBinaryOperation binary)
    {
        var (left, right) = (binary.LeftOperand, binary.RightOperand);
        if (binary is { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String, OperatorMethod: null })
        {
            return IsPrimitive(Unboxed(left)) && IsPrimitive(Unboxed(right)) ? Effect.None : Effect.Any;
        }

        bool divides = binary.OperatorKind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder && !Spelling.IsFloat(Nullables.Unwrap(binary.Type!))
            && Unconverted(right).ConstantValue.Value is not (int and not (0 or -1) or long and not (0 or -1) or uint and not 0 or ulong and not 0);
        return Max(ObservesIf(divides), Max(Operator(binary.OperatorMethod, left.Type, binary.IsChecked), right.Type?.TypeKind == TypeKind.Dynamic ? Effect.Any : Effect.None));

        static ITypeSymbol? Unboxed(IOperation operand) => Unconverted(operand).Type;
        static IOperation Unconverted(IOperation operand) => operand is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion ? conversion.Operand : operand;
    }

    private static Effect Operator(IMethodSymbol? method, ITypeSymbol? operand, bool isChecked) =>
        operand?.TypeKind == TypeKind.Dynamic || (method is not null && !IsPrimitive(method.ContainingType)) ? Effect.Any : ObservesIf(isChecked || IsDecimal(operand));

    private static Effect Conversion(IConversionOperation operation)
    {
        var conversion = operation.GetConversion();
        return conversion switch
        {
            { IsDynamic: true } or { IsInterpolatedStringHandler: true } or { IsCollectionExpression: true } => Effect.Any,
            { IsUserDefined: true } => operation.Operand.Type?.ToDisplayString() == "Functional.NoneOption" ? Effect.None : Effect.Any,
            { IsTupleConversion: true } => Effect.Any,
            { IsSpan: true } => Effect.Observes,
            { IsImplicit: true } => Effect.None,
            { IsNumeric: true } or { IsEnumeration: true } => ObservesIf(operation.IsChecked || IsDecimal(operation.Type) || IsDecimal(operation.Operand.Type)),
            _ => ObservesIf(!operation.IsTryCast),
        };
    }

    public static Effect OfCalling(IMethodSymbol method)
    {
        var type = method.ContainingType;
        bool takesPrimitives = method.Parameters.All(parameter => parameter.RefKind == RefKind.None && IsPrimitive(parameter.Type));
        return (type.OriginalDefinition.ToDisplayString(), method.Name) switch
        {
            ("Functional.Prelude", "Some") or ("T?", "GetValueOrDefault") or ("System.Math" or "System.MathF", "Min" or "Max" or "Sqrt" or "Floor" or "Ceiling") => Effect.None,
            ("System.Math" or "System.MathF", _) when takesPrimitives => Effect.Observes,
            _ => takesPrimitives && IsPrimitive(type) ? Effect.Observes : Effect.Any,
        };
    }
}
