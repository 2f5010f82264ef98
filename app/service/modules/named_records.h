#pragma once

#include "app/service/runtime/transaction.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/store/named_records.h"

#include <map>
#include <ranges>

namespace meshdeck::service {

/// Stored messages that have a `name`, in which letter case does not matter. It lives on the worker thread.
template <typename Record>
class NamedRecords {
public:
    NamedRecords(store::RecordKind kind, std::size_t most) : m_kind(kind), m_most(most) {}

    Result<> load(store::Database& database)
    {
        return store::loadNamedRecords(database, m_kind).map([this](const std::vector<std::string>& stored) {
            for (const std::string& bytes : stored) {
                if (Record record; record.ParseFromString(bytes))
                    m_records[keyOf(record.name())] = record;
            }
        });
    }

    /// By name.
    [[nodiscard]] auto all() const { return std::views::values(m_records); }
    /// Null if there is none.
    [[nodiscard]] const Record* find(const std::string& name) const
    {
        const auto found = m_records.find(keyOf(name));
        return found == m_records.end() ? nullptr : &found->second;
    }

    Result<> save(Record record, Transaction& transaction)
    {
        const QString name = toText(record.name()).trimmed();
        if (Result<> titled = checkTitle(name); !titled)
            return titled;
        if (!find(record.name()) && m_records.size() >= m_most)
            return fail(ErrorCode::Limit, Text::tr("There can be at most %1 of these. Remove one first.").arg(m_most));
        record.set_name(name.toStdString());
        write(name, record.SerializeAsString(), transaction);
        m_records[name.toCaseFolded()] = std::move(record);
        return {};
    }

    /// False if there is none.
    bool remove(const std::string& name, Transaction& transaction)
    {
        if (m_records.erase(keyOf(name)) == 0)
            return false;
        write(keyOf(name), std::nullopt, transaction);
        return true;
    }

private:
    static QString keyOf(const std::string& name) { return toText(name).trimmed().toCaseFolded(); }

    void write(const QString& name, const std::optional<std::string>& bytes, Transaction& transaction) const
    {
        transaction.write([kind = m_kind, name, bytes](store::Database& database) {
            return store::saveNamedRecord(database, kind, name, bytes);
        });
    }

    store::RecordKind m_kind;
    std::size_t m_most;
    std::map<QString, Record> m_records;
};

} // namespace meshdeck::service
