#include "models/traffic/packet_filter.h"

#include "models/base/eui64.h"
#include "models/protocol/coap/option_names.h"
#include "models/protocol/csmp/catalog.h"
#include "models/traffic/ring.h"

#include <QRegularExpression>

namespace meshdeck::traffic {

namespace {

using RecordTest = std::function<bool(const Record&)>;

bool hasHeader(const Record& record)
{
    return record.message().size() >= 4 && record.message()[0] >> 6 == 1;
}

Result<RecordTest> codeTest(const QString& value)
{
    static const QRegularExpression wholeClass("^[0-7](\\.?(xx|\\*))?$", QRegularExpression::CaseInsensitiveOption);
    const bool isClass = wholeClass.match(value).hasMatch();
    const auto code = coap::codeNamed(isClass ? value.left(1) + ".00" : value);
    if (!code)
        return fail(Text::tr("“%1” is no code. Write POST, 2.05 or 4.xx.").arg(value));
    return [wanted = static_cast<unsigned>(*code), mask = isClass ? 0xE0U : 0xFFU](const Record& record) {
        return hasHeader(record) && (record.message()[1] & mask) == wanted;
    };
}

Result<RecordTest> typeTest(const QString& value)
{
    for (std::uint8_t type = 0; type < 4; ++type) {
        if (coap::typeName(coap::Type{type}) == value.toUpper())
            return [type](const Record& record) { return hasHeader(record) && (record.message()[0] >> 4 & 3) == type; };
    }
    return fail(Text::tr("A type is CON, NON, ACK or RST."));
}

RecordTest pathTest(QString value)
{
    const bool isPrefix = value.endsWith('*');
    value.chop(isPrefix ? 1 : 0);
    return [isPrefix, path = (value.startsWith('/') ? value : '/' + value).toStdString()](const Record& record) {
        return isPrefix ? record.path.starts_with(path) : record.path == path;
    };
}

RecordTest tlvTest(const csmp::TlvId& id)
{
    return [id](const Record& record) {
        const coap::Message message = record.isCsmp ? record.decoded().value_or(coap::Message()) : coap::Message();
        return std::ranges::count(csmp::splitTlvs(message.payload).value_or(std::vector<csmp::TlvView>()), id,
                                  &csmp::TlvView::id) > 0;
    };
}

Result<RecordTest> testFor(const QString& field, const QString& value)
{
    if (field == "code" || field == "type")
        return field == "code" ? codeTest(value) : typeTest(value);
    if (field == "path")
        return pathTest(value);
    if (field == "tlv")
        return csmp::findTlv(value).map(tlvTest);
    if (field == "address")
        return Network::parseList(value).map([](const std::vector<Network>& networks) -> RecordTest {
            return [network = networks.at(0)](const Record& record) {
                return network.contains(record.source.address) || network.contains(record.destination.address);
            };
        });
    if (const std::uint16_t port = value.toUShort(); field == "port" && port > 0)
        return [port](const Record& record) { return record.source.port == port || record.destination.port == port; };
    if (field == "is" && (value == "schc" || value == "csmp"))
        return [isSchc = value == "schc"](const Record& record) {
            return isSchc ? record.schc.has_value() : record.isCsmp;
        };
    return fail(Text::tr("“%1” is not understood. Filter by device:, address:, port:, path:, code:, type:, tlv:, "
                         "is:csmp or is:schc.")
                    .arg(field.isEmpty() ? value : field + ':' + value));
}

/// What a word without a field is, by its looks.
QString fieldFor(const QString& word)
{
    if (word.startsWith('/') || coap::codeNamed(word))
        return word.startsWith('/') ? "path" : "code";
    if (IpAddress::parse(word.section('/', 0, 0)))
        return "address";
    return Eui64::parse(word.toStdString()) ? "device" : "";
}

} // namespace

Result<> PacketFilter::addValue(Term& term, const QString& field, const QString& value)
{
    if (const auto address = field == "address" ? IpAddress::parse(value) : std::nullopt) {
        term.addresses.push_back(*address);
        return {};
    }
    if (field != "device")
        return testFor(field, value).map([&](const Test& test) { term.tests.push_back(test); });
    term.eids << value;
    return Eui64::parse(value.toStdString()) ? Result<>() : fail(Text::tr("“%1” is no EID.").arg(value));
}

Result<PacketFilter> PacketFilter::parse(const QString& text)
{
    if (text.size() > 4096)
        return fail(ErrorCode::Limit, Text::tr("A filter has at most 4,096 characters."));
    PacketFilter filter;
    for (QString word : text.simplified().split(' ', Qt::SkipEmptyParts)) {
        Term& term = filter.m_terms.emplace_back(Term{word.startsWith('-')});
        word.remove(0, term.isNegated ? 1 : 0);
        QString field = fieldFor(word.section(',', 0, 0));
        if (field.isEmpty() && word.contains(':')) {
            field = word.section(':', 0, 0).toLower();
            word = word.section(':', 1);
        }
        for (const QString& value : word.split(',')) {
            if (const Result<> added = value.isEmpty()
                                           ? fail(Text::tr("A value is missing after “%1”.").arg(field + ':' + word))
                                           : addValue(term, field, value);
                !added)
                return fail(added);
        }
    }
    return filter;
}

api::GetTrafficKeys PacketFilter::keysRequest() const
{
    api::GetTrafficKeys request;
    for (const Term& term : m_terms) {
        for (const QString& eid : term.eids)
            request.add_eids(eid.toStdString());
    }
    return request;
}

void PacketFilter::locate(const api::GetTrafficKeys::Reply& keys)
{
    for (int next = 0; Term & term : m_terms) {
        if (!term.eids.isEmpty())
            term.addresses.clear();
        for (qsizetype left = term.eids.size(); left > 0 && next < keys.addresses_size(); --left)
            term.addresses.push_back(IpAddress::fromBytes(asBytes(keys.addresses(next++))).value_or(IpAddress()));
    }
}

void PacketFilter::narrow(api::ReadTraffic& request) const
{
    const auto term = std::ranges::find_if(m_terms, [](const Term& each) {
        return !each.isNegated && each.tests.empty() && std::cmp_less_equal(each.addresses.size(), Ring::maxAddresses);
    });
    for (const IpAddress& address : term == m_terms.end() ? std::vector<IpAddress>() : term->addresses)
        request.add_addresses(std::string(asText(address.bytes)));
}

bool PacketFilter::matches(const Record& record) const
{
    return std::ranges::all_of(m_terms, [&](const Term& term) {
        return term.isNegated != (std::ranges::any_of(term.tests, [&](const Test& test) { return test(record); }) ||
                                  std::ranges::any_of(term.addresses, [&](const IpAddress& address) {
                                      return address == record.source.address || address == record.destination.address;
                                  }));
    });
}

} // namespace meshdeck::traffic
