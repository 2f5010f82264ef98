#pragma once

#include "models/base/text.h"
#include "models/query/term_tests.h"

#include <variant>

namespace meshdeck::query {

/// A value of an enum: its number in the API, and its word in files.
struct Enumerator {
    int number = 0;
    const char* word = "";
};

/// `std::monostate` if the device has no value.
using Value =
    std::variant<std::monostate, bool, std::int64_t, double, Instant, Eui64, Enumerator, QString, QStringList>;

/// How devices are sorted by a field.
struct Ordering {
    /// Compared first. It is empty for a device without a value.
    std::function<std::optional<std::int64_t>(const fleet::Device&)> key;
    /// For devices whose keys are equal. May be null.
    std::function<std::weak_ordering(const fleet::Device&, const fleet::Device&)> compare;
    /// Set if the value is the product's. The few products are then ordered once, and their ranks are the keys.
    QString fleet::Product::* productText = nullptr;
};

/// What can be done with a field. What is null cannot.
struct FieldType {
    std::function<Value(const fleet::Device&, const fleet::ConfigGroups&)> value;
    std::function<Result<Test>(const Operand&)> test;
    bool isOrdered = false; ///< A filter can compare it with < and >.
    Ordering order;
};

// These take a function that reads the device. They are templates, so that a scan of the fleet has it inlined.

/// `get` gives a `const QString&`.
template <typename Get>
FieldType textField(Get get)
{
    return {
        .value = [get](const fleet::Device& device, const fleet::ConfigGroups&) { return get(device); },
        .test = [get](const Operand& operand) { return textTest(operand, get); },
        .order = {[get](const fleet::Device& device) {
                      return get(device).isEmpty() ? std::nullopt : std::optional<std::int64_t>(0);
                  },
                  [get](const fleet::Device& a, const fleet::Device& b) { return naturalCompare(get(a), get(b)); }}};
}

/// `get` gives a `std::optional` of a whole number.
template <typename Get>
FieldType numberField(Get get)
{
    const auto value = [get](const fleet::Device& device, const fleet::ConfigGroups&) {
        const auto number = get(device);
        return number ? Value(std::int64_t{*number}) : Value();
    };
    const auto test = [get](const Operand& operand) -> Result<Test> {
        const Result<int> wanted = wholeNumberOf(operand);
        if (!wanted)
            return fail(wanted);
        return [get, comparison = operand.term.comparison, wanted = *wanted](const fleet::Device& device) {
            const auto number = get(device);
            return number && holds(comparison, *number <=> wanted);
        };
    };
    return {value, test, true, {get}};
}

[[nodiscard]] FieldType productField(QString fleet::Product::* text);
[[nodiscard]] FieldType degreesField(double fleet::Position::* part);

// Each of these is the type of one field.
[[nodiscard]] FieldType stateField();
[[nodiscard]] FieldType eidField();
[[nodiscard]] FieldType firmwareField();
[[nodiscard]] FieldType lastSeenField();
[[nodiscard]] FieldType addressField();
[[nodiscard]] FieldType labelsField();
[[nodiscard]] FieldType groupField();
[[nodiscard]] FieldType retiredField();
[[nodiscard]] FieldType sleepyField();
[[nodiscard]] FieldType configField();
[[nodiscard]] FieldType incidentField();

} // namespace meshdeck::query
