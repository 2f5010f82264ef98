#pragma once

#include "models/base/network.h"
#include "models/traffic/record.h"

namespace meshdeck::traffic {

/// Terms such as `device:EID address:10.0.0.0/8 port:5683 path:/rd* code:POST,4.xx type:CON tlv:Uptime is:schc`. As in
/// the fleet's filters they are ANDed, `-` negates, and a comma is “or”.
class PacketFilter {
public:
    static Result<PacketFilter> parse(const QString& text);

    /// Its `device:` terms match nothing until it is given their addresses, in this order.
    [[nodiscard]] api::GetTrafficKeys keysRequest() const;
    void locate(const api::GetTrafficKeys::Reply& keys);
    /// Narrows the request to the addresses that every match has, if there are such.
    void narrow(api::ReadTraffic& request) const;

    /// For a record that a `Correlator` has labelled.
    [[nodiscard]] bool matches(const Record& record) const;

private:
    using Test = std::function<bool(const Record&)>;

    struct Term {
        bool isNegated = false;
        std::vector<Test> tests;
        std::vector<IpAddress> addresses;
        QStringList eids;
    };

    static Result<> addValue(Term& term, const QString& field, const QString& value);

    std::vector<Term> m_terms;
};

} // namespace meshdeck::traffic
