#pragma once

#include "models/base/message_json.h"
#include "models/base/text.h"

#include "app/cli/framework/invocation.h"
#include "models/api/devices.pb.h"
#include "models/views/fact_model.h"
#include <QJsonArray>
#include <QStringList>

namespace meshdeck::cli {

/// One line on standard output or standard error. Control characters are shown, never sent to the terminal.
void printLine(const QString& text);
void printNote(const QString& text);
/// Our own text, as it is.
void printRaw(std::string_view text);

/// Compact JSON, with the control characters that JSON lets through escaped too.
[[nodiscard]] std::string jsonText(const QJsonValue& value);
void printJson(const QJsonValue& value);

template <typename Messages>
[[nodiscard]] QJsonArray toJsonArray(const Messages& messages)
{
    QJsonArray array;
    for (const auto& message : messages)
        array.append(messageToJson(message));
    return array;
}

/// For replies that are only counts.
template <typename Request>
Result<> callAndPrintCounts(Invocation& invocation, const Request& request)
{
    return invocation.call(request).map([&](const auto& reply) {
        const QJsonObject counts = messageToJson(reply);
        QStringList parts;
        for (const QString& name : counts.keys())
            parts << QString("%1 %2").arg(name).arg(counts[name].toInteger());
        if (invocation.json)
            printJson(counts);
        else
            printLine(parts.join(", "));
    });
}

[[nodiscard]] QJsonArray tlvsToJson(const google::protobuf::RepeatedPtrField<api::Tlv>& tlvs);

/// A JSON array that is printed as it grows.
class JsonList {
public:
    void add(const QJsonValue& value) { printRaw((std::exchange(m_isEmpty, false) ? "[" : ",\n") + jsonText(value)); }
    void end() const { printRaw(m_isEmpty ? "[]\n" : "]\n"); }

private:
    bool m_isEmpty = true;
};

/// As a table without a header.
void printFacts(const std::vector<views::Fact>& facts);

/// Aligned columns. Rows can be printed in portions; columns only widen.
class TextTable {
public:
    explicit TextTable(const QStringList& header = {});

    void add(const QStringList& row);
    void print();

private:
    std::vector<QStringList> m_rows;
    std::vector<qsizetype> m_widths;
};

/// For the titles of a view's columns.
[[nodiscard]] TextTable tableWithColumns(QStringList columns);

/// As JSON, or as a table with the cells that `rowOf` gives.
template <typename Messages, typename RowOf>
void printRows(const Invocation& invocation, const Messages& messages, const QStringList& columns, RowOf rowOf)
{
    if (invocation.json) {
        printJson(toJsonArray(messages));
        return;
    }
    TextTable table = tableWithColumns(columns);
    for (const auto& message : messages)
        table.add(rowOf(message).cells);
    table.print();
}

/// For a reply without content.
template <typename Request>
Result<> callQuietly(Invocation& invocation, const Request& request)
{
    return invocation.call(request).map([&](const auto&) {
        if (invocation.json)
            printJson(QJsonObject());
    });
}

} // namespace meshdeck::cli
