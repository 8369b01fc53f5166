using Functional.Generators.Declarations;
using Functional.Generators.Signatures;

namespace Functional.Generators.Curry;

/// <summary>The overloads of one <c>[Curry]</c>.</summary>
/// <param name="Method">What they repeat of the method.</param>
/// <param name="Parameters">The parameters, in the order in which they are applied.</param>
/// <param name="Reverse">Whether that order is from last to first.</param>
/// <param name="ResultType">Null for <see langword="void"/>.</param>
/// <param name="ReceiverCopy">The local that holds a struct's <c>this</c>, which a lambda cannot capture.</param>
internal sealed record CurryModel(MethodModel Method, EquatableArray<ParameterModel> Parameters, bool Reverse, string? ResultType, string? ReceiverCopy);
