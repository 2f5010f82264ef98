#include "models/inventory/reading.h"

#include "models/base/bytes.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/inventory/cells.h"

#include "models/inventory/positions.h"
#include <QRegularExpression>
#include <unordered_map>

namespace meshdeck::inventory {

namespace {

constexpr std::size_t maxRows = 2'000'000;

Result<> readCell(api::InventoryEntry& entry, ColumnRole role, const std::string& property, const QString& cell)
{
    const auto text = [&] { return readText(cell).toStdString(); };
    switch (role) {
    case ColumnRole::Ignored: break;
    case ColumnRole::Eid: return readEid(cell).map([&](Eui64 eid) { entry.set_eid(eid.value); });
    case ColumnRole::Name: entry.set_name(text()); break;
    case ColumnRole::DeviceType: entry.set_device_type(text()); break;
    case ColumnRole::Function: entry.set_function(text()); break;
    case ColumnRole::Group: entry.set_group(text()); break;
    case ColumnRole::Retired: return readYesOrNo(cell).map([&](bool retired) { entry.set_retired(retired); });
    case ColumnRole::Lat:
    case ColumnRole::Lng:
        entry.set_sets_position(true);
        if (cell.isEmpty())
            break;
        return readDegrees(readText(cell), role == ColumnRole::Lat).map([&](double degrees) {
            if (role == ColumnRole::Lat)
                entry.set_lat(degrees);
            else
                entry.set_lng(degrees);
        });
    case ColumnRole::Position:
        entry.set_sets_position(true);
        if (cell.isEmpty() || (isWkt(cell) && cell.endsWith("EMPTY", Qt::CaseInsensitive)))
            break;
        return readPosition(readText(cell)).map([&](LatLng position) {
            entry.set_lat(position.lat);
            entry.set_lng(position.lng);
        });
    case ColumnRole::Labels:
        entry.set_sets_labels(true);
        for (const QString& label : splitLabels(readText(cell)))
            entry.add_labels(label.toStdString());
        break;
    case ColumnRole::Property:
        entry.add_properties()->set_name(property);
        entry.mutable_properties()->rbegin()->set_value(text());
        break;
    }
    return {};
}

/// As Cisco's manager writes it. Endpoints are `cgmesh` and `ir500`.
bool isRouterType(const QString& deviceType)
{
    static const QRegularExpression pattern(
        R"(^(router|her|sbr|lorawan|(cgr|isr|asr|csr|esr|ic|ap)-?\d{3,4}v?|(ir|c)-?(8\d\d\d?|1\d\d\d)v?)$)");
    return pattern.match(deviceType).hasMatch();
}

class EntryReader {
public:
    explicit EntryReader(const Layout& layout) : m_layout(layout)
    {
        for (const Layout::Column& column : layout.columns)
            m_properties.push_back(column.title.simplified().toLower().toStdString());
    }

    void take(const SheetRow& row)
    {
        const auto isTitle = [](const QString& cell, const Layout::Column& column) {
            return cell.compare(column.title, Qt::CaseInsensitive) == 0;
        };
        if (row.number <= m_layout.headerRow ||
            std::ranges::equal(row.cells, m_layout.columns, isTitle)) // Files joined end to end repeat it.
            return;
        const Result<> added = add(row);
        if (added)
            return;
        if (const QString type = cellOf(row, ColumnRole::DeviceType).toLower();
            isRouterType(type) && !readEid(cellOf(row, ColumnRole::Eid))) {
            ++reading.routers[type];
            return;
        }
        ++reading.rejected;
        if (reading.rejected <= Reading::maxProblems)
            reading.problems.push_back({row.number, added.error().message});
    }

    Reading reading{.parts = {{}}};

private:
    [[nodiscard]] QString cellOf(const SheetRow& row, ColumnRole role) const
    {
        const auto column = static_cast<std::size_t>(std::ranges::find(m_layout.columns, role, &Layout::Column::role) -
                                                     m_layout.columns.begin());
        return column < std::min(row.cells.size(), m_layout.columns.size()) ? readText(row.cells[column]) : QString();
    }

    Result<> add(const SheetRow& row)
    {
        if (row.cells.size() > m_layout.columns.size())
            return fail(
                Text::tr("The row has more cells than the header. Put a value that holds the separator in quotes."));
        api::InventoryEntry entry;
        for (std::size_t column = 0; column < m_layout.columns.size(); ++column) {
            if (auto read = readCell(entry, m_layout.columns[column].role, m_properties[column],
                                     column < row.cells.size() ? row.cells[column] : QString());
                !read)
                return read;
        }
        if (auto checked = checkEntry(entry); !checked)
            return checked;
        const std::string bytes = entry.SerializeAsString();
        const auto [first, isNew] = m_seen.try_emplace(entry.eid(), row.number, fingerprint(asBytes(bytes)));
        if (!isNew && first->second.second != fingerprint(asBytes(bytes)))
            return fail(Text::tr("%1 is also in row %2, with other values.")
                            .arg(Eui64{entry.eid()}.toString())
                            .arg(first->second.first));
        if (!isNew)
            return {};
        m_partSize += bytes.size();
        if (m_partSize > (1 << 20)) {
            reading.parts.emplace_back();
            m_partSize = 0;
        }
        *reading.parts.back().add_entries() = std::move(entry);
        ++reading.entries;
        return {};
    }

    const Layout& m_layout;
    std::vector<std::string> m_properties;
    std::unordered_map<std::uint64_t, std::pair<std::size_t, std::uint64_t>> m_seen; ///< Row and digest, by EID.
    std::size_t m_partSize = 0;
};

} // namespace

QString Reading::noteOfRouters() const
{
    QStringList counts;
    for (const auto& [type, count] : routers)
        counts << type + ": " + formatCount(count);
    return counts.isEmpty()
               ? QString()
               : Text::tr("Rows of routers are passed over, since they do not speak CSMP (%1).").arg(counts.join(", "));
}

Result<Reading> readEntries(const Sheet& sheet, const Layout& layout, const std::function<bool(double)>& onProgress)
{
    if (const auto checked = layout.check(); !checked)
        return fail(checked);
    EntryReader reader(layout);
    Result<> outcome;
    std::size_t rows = 0;
    const auto read = readRows(sheet, layout.separator, [&](const SheetRow& row) {
        reader.take(row);
        if (reader.reading.entries + reader.reading.rejected > maxRows)
            outcome = fail(ErrorCode::Limit, Text::tr("The file has more than %1 rows.").arg(formatCount(maxRows)));
        else if (++rows % 8192 == 0 && onProgress && !onProgress(row.progress))
            outcome = fail(Text::tr("Cancelled."));
        return outcome.has_value();
    });
    if (!read || !outcome)
        return read ? fail(outcome) : fail(read);
    reader.reading.parts.back().set_last(true);
    return std::move(reader.reading);
}

} // namespace meshdeck::inventory
