using System.Text.Json;

namespace TraceBounds.Tests;

public class EnclosureJsonTests
{
    [Theory]
    [InlineData(1.5, 2.25, """{"Lower":1.5,"Upper":2.25}""")]
    [InlineData(5e-324, double.PositiveInfinity, """{"Lower":5E-324,"Upper":"Infinity"}""")]
    [InlineData(double.NegativeInfinity, 0.1, """{"Lower":"-Infinity","Upper":0.1}""")]
    public void AnEnclosureGoesThroughJson(double lower, double upper, string json)
    {
        var value = new Enclosure(lower, upper);
        Assert.Equal(json, JsonSerializer.Serialize(value));
        Assert.Equal(value, JsonSerializer.Deserialize<Enclosure>(json));
        string camelCase = JsonSerializer.Serialize(new[] { value }, JsonSerializerOptions.Web);
        Assert.Equal([value], JsonSerializer.Deserialize<Enclosure[]>(camelCase, JsonSerializerOptions.Web));
    }
}
