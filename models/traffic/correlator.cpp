#include "models/traffic/correlator.h"

#include "models/protocol/coap/uri.h"
#include "models/protocol/csmp/tlv.h"

#include <QUrl>

namespace meshdeck::traffic {

void Correlator::label(Record& record)
{
    const auto message = record.decoded();
    if (!message || message->code == coap::Code::Empty)
        return;
    const bool isRequest = coap::isRequest(message->code);
    std::pair key(isRequest ? record.destination : record.source, message->token);
    if (message->token.empty()) {
        key.first = isRequest ? record.source : record.destination;
        appendBigEndian(key.second, message->id, 2);
        key.second.resize(9); // Longer than any token.
    }
    if ((key.first == record.source) == record.wasSent) // The service does not always know its own address.
        key.first.address = {};
    if (isRequest) {
        const auto target = coap::Uri::ofProxyRequest(*message);
        record.path = message->has(coap::OptionNumber::ProxyUri) && target
                          ? QUrl(target->toString()).path().toStdString()
                          : coap::pathOf(*message);
        const std::string_view path =
            record.path.starts_with("/./") ? std::string_view(record.path).substr(2) : record.path;
        record.isCsmp = path == "/r" || path == "/c" || path.starts_with("/c/") ||
                        record.destination.port == csmp::defaultPort; // Below any base path.
        m_requests[key] = {record.path, record.isCsmp};
    } else if (const auto* request = m_requests.find(key)) {
        std::tie(record.path, record.isCsmp) = *request;
    } else {
        record.isCsmp = record.source.port == csmp::defaultPort;
    }
}

} // namespace meshdeck::traffic
