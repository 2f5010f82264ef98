#include "app/service/transport/endpoints.h"

namespace meshdeck::service {
namespace {

/// One setting's change.
struct AddressChange {
    QString name;
    QString present;
    QString wanted;
};

/// Where its socket is to be; empty for off. An address that was named again is tried again if it could not be opened.
Result<std::optional<Endpoint>> addressAfter(const AddressChange& change, const std::optional<Endpoint>& bound,
                                             const ResolvedAddresses& resolved)
{
    if (change.wanted.isEmpty())
        return std::nullopt;
    const auto named = resolved.find(change.name);
    if (named == resolved.end() || (change.wanted == change.present && bound))
        return bound;
    return named->second;
}

using Listen = std::function<Result<>(const std::optional<Endpoint>&)>;

Result<> moveSocket(const AddressChange& change, const std::optional<Endpoint>& bound,
                    const ResolvedAddresses& resolved, const Listen& listen)
{
    const auto address = addressAfter(change, bound, resolved);
    if (!address)
        return failIn(change.name, address);
    // Turning off a socket that could not be opened ends the complaint about it.
    if (*address == bound && (!change.wanted.isEmpty() || change.present.isEmpty()))
        return {};
    if (const Result<> opened = listen(*address); !opened)
        return failIn(change.name, opened);
    return {};
}

Result<> moveEach(const Endpoints& endpoints, const ListenAddresses& present, const ListenAddresses& wanted,
                  const ResolvedAddresses& resolved)
{
    CoapEndpoint& standard = endpoints.coap;
    Result<> moved = moveSocket({"schc", present.schc, wanted.schc}, endpoints.schc.listening(), resolved,
                                [&](const auto& address) { return endpoints.schc.listen(address); });
    if (!moved)
        return moved;
    moved =
        moveSocket({"coap", present.coap, wanted.coap}, standard.listening().plain, resolved, [&](const auto& address) {
            return standard.listen(CoapEndpoint::Addresses{address, standard.listening().secure});
        });
    if (!moved)
        return moved;
    moved = moveSocket({"coaps", present.coaps, wanted.coaps}, standard.listening().secure, resolved,
                       [&](const auto& address) {
                           return standard.listen(CoapEndpoint::Addresses{standard.listening().plain, address});
                       });
    if (!moved)
        return moved;
    // Last, since it stays where it was if it fails.
    return moveSocket({"listen", present.csmp, wanted.csmp}, endpoints.csmp.listening(), resolved,
                      [&](const auto& address) { return endpoints.csmp.listen(address.value()); });
}

} // namespace

Result<> moveEndpoints(const Endpoints& endpoints, const ListenAddresses& present, const ListenAddresses& wanted,
                       const ResolvedAddresses& resolved)
{
    const std::optional<Endpoint> schcBefore = endpoints.schc.listening();
    const CoapEndpoint::Addresses coapBefore = endpoints.coap.listening();
    Result<> moved = moveEach(endpoints, present, wanted, resolved);
    if (!moved && endpoints.coap.listening() != coapBefore)
        std::ignore = endpoints.coap.listen(coapBefore);
    if (!moved && endpoints.schc.listening() != schcBefore)
        std::ignore = endpoints.schc.listen(schcBefore);
    return moved;
}

} // namespace meshdeck::service
