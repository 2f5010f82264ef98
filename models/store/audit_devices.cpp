#include "models/store/audit_devices.h"

#include "models/store/packing.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

constexpr std::size_t devicesInPart = 1024;

/// In the order of the database, which holds an EID as a signed number.
std::int64_t keyOf(const events::AuditedDevice* device)
{
    return static_cast<std::int64_t>(device->eid.value);
}

/// Each EID is written as its distance from the one before.
QByteArray packAuditedDevices(std::span<const events::AuditedDevice* const> devices)
{
    Bytes packed;
    Packer out(packed);
    std::uint64_t previous = 0;
    for (const events::AuditedDevice* device : devices) {
        out(device->eid.value - previous, device->changes.size());
        previous = device->eid.value;
        for (const events::ValueChange& change : device->changes) {
            for (const QString& text : {change.name, change.before, change.after})
                out.text(text);
        }
    }
    return qCompress(packed.data(), std::ssize(packed), 1);
}

ByteView viewOf(const QByteArray& bytes)
{
    return asBytes({bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

/// Empty if the part does not have the device.
std::optional<std::vector<events::ValueChange>> changesInPart(ByteView part, Eui64 wanted)
{
    const QByteArray packed = qUncompress(part.data(), std::ssize(part));
    Unpacker in(viewOf(packed));
    for (std::uint64_t eid = 0; !in.isAtEnd() && in.isIntact();) {
        eid += in.number();
        std::vector<events::ValueChange> changes;
        for (std::uint64_t left = in.number(); left > 0 && in.isIntact(); --left)
            changes.push_back({in.text(), in.text(), in.text()});
        if (eid == wanted.value)
            return changes;
    }
    return std::nullopt;
}

} // namespace

Result<> saveAuditedDevices(Database& database, std::span<const events::AuditedDevice> devices)
{
    std::vector<const events::AuditedDevice*> sorted;
    for (const events::AuditedDevice& device : devices)
        sorted.push_back(&device);
    std::ranges::stable_sort(sorted, {}, keyOf);
    sorted.erase(std::ranges::unique(sorted, {}, keyOf).begin(), sorted.end());

    Writes run(database);
    for (std::span rest(sorted); !rest.empty();) {
        const auto part = rest.first(std::min(rest.size(), devicesInPart));
        run("INSERT INTO audit_devices VALUES ((SELECT max(id) FROM audit), ?, ?, ?)",
            {keyOf(part.front()), keyOf(part.back()), viewOf(packAuditedDevices(part))});
        rest = rest.subspan(part.size());
    }
    return run.result();
}

Result<std::map<std::int64_t, std::vector<events::ValueChange>>> findActionsOn(Database& database, Eui64 eid,
                                                                               std::int64_t before, std::size_t limit)
{
    std::map<std::int64_t, std::vector<events::ValueChange>> found;
    const auto take = [&](Row& row) {
        const std::int64_t audit = row.number();
        if (auto changes = found.size() < limit ? changesInPart(row.bytes(), eid) : std::nullopt)
            found[audit] = std::move(*changes);
    };
    return database
        .each("SELECT audit, content FROM audit_devices WHERE audit < ?1 AND first_eid <= ?2 AND last_eid >= ?2 ORDER "
              "BY audit DESC",
              {before, eid.value}, take)
        .map([&] { return found; });
}

} // namespace meshdeck::store
