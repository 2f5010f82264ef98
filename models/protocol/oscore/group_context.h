#pragma once

#include "models/protocol/oscore/derivation.h"
#include "models/protocol/oscore/security_context.h"
#include "models/protocol/oscore/signature.h"

#include <map>

namespace meshdeck::oscore {

/// What the members of a group have in common, and what is this member's own.
struct GroupParameters {
    Master master; ///< Its ID context is the group's identifier.
    SignatureAlgorithm signature = SignatureAlgorithm::EdDsa;
    /// For the pairwise mode, which is not used here. Every message is bound to them all the same.
    std::optional<int> pairwiseAead;
    std::optional<int> keyAgreement;
    Bytes managerCredential;
    std::map<Bytes, Bytes> credentials; ///< By sender ID.
    Bytes senderId;
    Bytes privateKey; ///< Empty for a member that only listens.
};

/// Group OSCORE in group mode (draft-ietf-core-oscore-groupcomm), as far as group observations need it.
class GroupContext {
public:
    using Exchange = SecurityContext::Exchange;

    static Result<GroupContext> derive(const GroupParameters& parameters, std::shared_ptr<Sequence> sequence);

    [[nodiscard]] const Bytes& groupId() const { return *m_parameters.master.idContext; }
    [[nodiscard]] const GroupParameters& parameters() const { return m_parameters; }
    [[nodiscard]] bool canSend() const { return m_ownKey.has_value(); }

    [[nodiscard]] Result<Exchange> protectRequest(const coap::Message& request) const;
    /// Without a check for replay: a phantom request is handed out again and again.
    [[nodiscard]] Result<Exchange> verifyRequest(const coap::Message& envelope) const;
    [[nodiscard]] Result<coap::Message> protectResponse(const coap::Message& response, const Binding& binding) const;
    /// Only from `sender`, and only if its partial IV is higher than that of all before it.
    Result<coap::Message> verifyResponse(const coap::Message& envelope, ByteView sender, Binding& binding) const;

private:
    GroupContext() = default;

    [[nodiscard]] Result<Exchange> wrap(const coap::Message& message, const Binding* request) const;
    [[nodiscard]] Result<coap::Message> unwrap(const coap::Message& envelope, const Header& header,
                                               const Binding& binding) const;
    [[nodiscard]] Bytes externalData(const coap::Message& envelope, const Header& header, const Binding& binding) const;
    [[nodiscard]] Bytes maskFor(const coap::Message& envelope, const Header& header) const;

    GroupParameters m_parameters;
    std::shared_ptr<Sequence> m_sequence;
    std::map<Bytes, MemberKey> m_members;
    std::optional<MemberKey> m_ownKey;
    Bytes m_commonIv;
    Bytes m_signatureKey;
};

} // namespace meshdeck::oscore
