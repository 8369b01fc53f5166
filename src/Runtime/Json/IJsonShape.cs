using System.Text.Json.Serialization;

namespace Functional.Json;

/// <summary>A type that supplies its own converter, so that no generic type has to be constructed at run time.</summary>
internal interface IJsonShape
{
    /// <summary>Creates the converter. It is called on an uninitialized instance.</summary>
    JsonConverter CreateConverter();
}
