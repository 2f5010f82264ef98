#include "models/store/device_log.h"

#include "models/store/packing.h"
#include "models/store/records.h"
#include <QSemaphore>
#include <QThreadPool>
#include <QtEndian>
#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <bit>

namespace meshdeck::store {
namespace {

constexpr std::size_t maxRecordsInEntry = 4096;

/// A device's numbers in their stored order, as far as every record has them.
template <typename Device, typename Setup, typename Visit>
void visitNumbers(Device& d, Setup& s, Visit& visit)
{
    visit(d.link.pan, d.link.hops, d.link.rssi, d.link.pathEtx, d.link.interfaceId, d.link.parent, d.state,
          d.sendsHeartbeats, d.refusedSetup, d.retired, d.endpoint.port, d.endpoint.interface, d.session,
          s.groups.configuration, s.groups.firmware, s.heldGroups.configuration, s.heldGroups.firmware, s.subscription,
          s.reportInterval, s.heartbeatInterval, d.lastSeen, d.registeredAt, d.heardAt, d.downAt, d.clock, d.newest[0],
          d.newest[1], d.newest[2], d.newest[3], s.heldExtras, s.refusedExtras, d.incident, d.home);
}

/// The reported numbers that `visitNumbers` does not have. A record holds them last, after their count.
constexpr std::span<const fleet::ReportedNumber> laterNumbers = std::span(fleet::reportedNumbers).subspan(4);

template <typename Troubles, typename Visit>
void visitTroubles(Troubles& troubles, Visit& visit)
{
    auto& [reboots, missed, parents] = troubles.counts;
    visit(troubles.day, reboots.today, reboots.yesterday, missed.today, missed.yesterday, parents.today,
          parents.yesterday);
}

/// With its bytes reversed, a round number ends in the zeros that a varint leaves out.
template <typename Bits, typename Real>
Bits reversedBitsOf(Real number)
{
    return qbswap(std::bit_cast<Bits>(number));
}

void packFields(const fleet::Device& device, Packer& out)
{
    visitTroubles(device.troubles, out);
    out(device.fields.all().size());
    for (const fleet::FieldValue& value : device.fields.all())
        out(value.field, value.time, reversedBitsOf<quint64>(value.value),
            reversedBitsOf<quint32>(value.increase.today), reversedBitsOf<quint32>(value.increase.yesterday));
}

void unpackFields(fleet::Device& device, Unpacker& in)
{
    visitTroubles(device.troubles, in);
    for (std::uint64_t left = in.number(); left > 0 && in.isIntact(); --left) {
        fleet::FieldValue& value = device.fields.edit().emplace_back();
        quint64 number = 0;
        quint32 today = 0;
        quint32 yesterday = 0;
        in(value.field, value.time, number, today, yesterday);
        value.value = std::bit_cast<double>(qbswap(number));
        value.increase = {std::bit_cast<float>(qbswap(today)), std::bit_cast<float>(qbswap(yesterday))};
    }
}

/// An entry is its products, its devices and its removed EIDs, each list after its length, and then a fingerprint.
Bytes packEntry(std::span<const fleet::Device* const> devices, std::span<const Eui64> removed)
{
    std::vector<const fleet::Product*> products;
    absl::flat_hash_map<const fleet::Product*, std::size_t> numbers{{&*Interned<fleet::Product>(), 0}};
    for (const fleet::Device* device : devices) {
        if (numbers.try_emplace(&device->runs(), numbers.size()).second)
            products.push_back(&device->runs());
    }

    Bytes entry;
    entry.reserve(160 * devices.size());
    Packer out(entry);
    out(products.size());
    for (const fleet::Product* product : products) {
        for (const QString& text : {product->model, product->maker, product->firmware, product->hardware})
            out.text(text);
        out.bytes(product->imageHash);
    }
    out(devices.size());
    Bytes record;
    Packer fields(record);
    for (const fleet::Device* device : devices) {
        record.clear();
        fields(numbers[&device->runs()]);
        fields.bytes(asBytes(device->description.name()));
        fields.text(device->labels().isEmpty() ? QString() : device->labels().join(','));
        fields.bytes(asBytes(device->serial.utf8()));
        fields.bytes(device->endpoint.address.bytes);
        visitNumbers(*device, *device->setup, fields);
        fields(device->link.meshInterface); // A record of schema 8 ends before these.
        fields.text(device->runs().subHardware);
        fields(laterNumbers.size()); // One of schema 9 ends before these.
        for (const fleet::ReportedNumber& number : laterNumbers)
            fields(device->link.*number.member);
        fields(device->pan, device->behind);           // One of schema 14 ends before these.
        fields(bool{device->isSleepy}, device->power); // One of schema 16 ends before these.
        if (device->troubles.day != 0 || !device->fields.all().empty())
            packFields(*device, fields);
        out(device->eid.value);
        out.bytes(record);
    }
    out(removed.size());
    for (const Eui64 eid : removed)
        out(eid.value);
    appendBigEndian(entry, fingerprint(entry), 8);
    return entry;
}

/// Takes entries from the newest to the oldest, and so unpacks each device once.
class LogReader {
public:
    void take(ByteView content, bool isOfThisRound)
    {
        Unpacker in(isIntact ? content : ByteView());
        std::vector<Interned<fleet::Product>> products(1);
        for (std::uint64_t left = in.number(); left > 0 && in.isIntact(); --left)
            products.emplace_back(fleet::Product{in.text(), in.text(), in.text(), in.text(), toBytes(in.bytes())});
        m_records.clear();
        for (std::uint64_t left = in.number(); left > 0 && in.isIntact(); --left) {
            const Eui64 eid{in.number()};
            m_records.emplace_back(eid, in.bytes());
            snapshot.devices.prefetch(eid);
        }
        for (const auto& [eid, record] : m_records) {
            if (!snapshot.devices.find(eid) && !m_removed.contains(eid))
                unpack(record, products, snapshot.devices.put({.eid = eid}));
        }
        if (isOfThisRound)
            snapshot.writtenInRound = snapshot.devices.slotCount();
        for (std::uint64_t left = in.number(); left > 0 && in.isIntact(); --left)
            m_removed.insert({in.number()});
        isIntact &= in.isIntact();
    }

    fleet::Snapshot snapshot;
    bool isIntact = true;

private:
    const Interned<fleet::Description::Common>& labelsOf(std::string_view joined)
    {
        const auto [known, isNew] = m_labels.try_emplace(absl::string_view(joined.data(), joined.size()));
        if (isNew && !joined.empty())
            known->second.set(&fleet::Description::Common::labels, Interned(toText(joined).split(',')));
        return known->second;
    }

    void unpack(ByteView record, std::span<const Interned<fleet::Product>> products, fleet::Device& device)
    {
        Unpacker in(record);
        const std::uint64_t product = in.number();
        const std::string_view name = asText(in.bytes());
        device.description = fleet::Description(name, labelsOf(asText(in.bytes())));
        device.serial = CompactText(asText(in.bytes()));
        device.endpoint.address = IpAddress::fromBytes(in.bytes()).value_or(IpAddress());
        m_setup.change([&](fleet::Setup& setup) { visitNumbers(device, setup, in); });
        device.setup = m_setup;
        QString subHardware;
        if (!in.isAtEnd()) {
            in(device.link.meshInterface);
            subHardware = in.text();
        }
        const std::uint64_t count = in.isAtEnd() ? 0 : in.number();
        for (std::size_t index = 0; index < count && index < laterNumbers.size(); ++index)
            in(device.link.*laterNumbers[index].member);
        device.pan = std::in_range<std::uint16_t>(device.link.pan.valueOr(-1)) ? device.link.pan : std::nullopt;
        if (!in.isAtEnd())
            in(device.pan, device.behind);
        if (!in.isAtEnd())
            device.isSleepy = in.number() != 0;
        if (!in.isAtEnd())
            in(device.power);
        if (!in.isAtEnd())
            unpackFields(device, in);
        isIntact &=
            in.isIntact() && product < products.size() && static_cast<std::size_t>(device.state) < fleet::stateCount;
        if (isIntact)
            device.product = products[product];
        if (!subHardware.isEmpty())
            device.product.set(&fleet::Product::subHardware, subHardware);
    }

    absl::flat_hash_set<Eui64> m_removed;
    // These spare work for each device.
    std::vector<std::pair<Eui64, ByteView>> m_records;
    absl::flat_hash_map<std::string, Interned<fleet::Description::Common>> m_labels;
    Interned<fleet::Setup> m_setup;
};

/// A little more than has been added, so that no commit has much to delete.
Result<> deleteObsolete(Database& database, std::int64_t added)
{
    std::int64_t last = 0;
    std::int64_t allowed = 4 * added;
    const auto take = [&](Row& row) {
        if (allowed > 0) {
            last = row.number();
            allowed -= row.number();
        }
    };
    return database
        .each("SELECT number, records FROM device_log WHERE number < (SELECT previous FROM device_rounds) ORDER BY "
              "number LIMIT ?",
              {std::min<std::int64_t>(allowed, 256)}, take)
        .and_then(
            [&] { return last == 0 ? Result<>() : database.run("DELETE FROM device_log WHERE number <= ?", {last}); });
}

} // namespace

Result<> appendToDeviceLog(Database& database, const fleet::Changes& changes)
{
    std::vector<const fleet::Device*> devices;
    for (const auto* list : {&changes.devices, &changes.rewritten}) {
        for (const fleet::Device& device : *list)
            devices.push_back(&device);
    }
    Writes run(database);
    std::span<const Eui64> removed = changes.removed;
    for (std::span rest(devices); !rest.empty() || !removed.empty(); removed = {}) {
        const auto part = rest.first(std::min(rest.size(), maxRecordsInEntry));
        run("INSERT INTO device_log VALUES ((SELECT coalesce(max(number), 0) + 1 FROM device_log), ?, ?)",
            {part.size() + removed.size(), packEntry(part, removed)});
        rest = rest.subspan(part.size());
    }
    if (changes.endsRound)
        run("UPDATE device_rounds SET previous = current, current = (SELECT max(number) + 1 FROM device_log)", {});
    return run.result().and_then([&] { return deleteObsolete(database, std::ssize(devices)); });
}

Result<fleet::Snapshot> readDeviceLog(Database& database)
{
    // One thread reads and checks the entries while another unpacks them, in their order.
    LogReader reader;
    QSemaphore room(32);
    QThreadPool unpacking;
    unpacking.setMaxThreadCount(1);
    bool areFingerprintsRight = true;
    const auto take = [&](Row& row) {
        const ByteView entry = row.bytes();
        const ByteView content = entry.first(entry.size() - std::min<std::size_t>(entry.size(), 8));
        areFingerprintsRight &= fingerprint(content) == readBigEndian(entry.subspan(content.size()));
        if (!areFingerprintsRight)
            return;
        room.acquire();
        unpacking.start([&reader, &room, copy = toBytes(content), isOfThisRound = row.number<bool>()] {
            reader.take(copy, isOfThisRound);
            room.release();
        });
    };
    const Result<> read =
        database.each("SELECT content, number >= (SELECT current FROM device_rounds) FROM device_log WHERE "
                      "number >= (SELECT previous FROM device_rounds) ORDER BY number DESC",
                      {}, take);
    unpacking.waitForDone();
    if (read && !(areFingerprintsRight && reader.isIntact))
        return fail(ErrorCode::Unavailable,
                    Text::tr("The database %1 holds damaged devices. Restore it from a backup.").arg(database.path()));
    return read.map([&] { return std::move(reader.snapshot); });
}

Result<bool> hasHadDevices(Database& database)
{
    return database.number("SELECT max(number) FROM device_log").map([](std::int64_t last) { return last > 0; });
}

} // namespace meshdeck::store
