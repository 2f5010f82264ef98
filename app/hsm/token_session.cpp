#include "app/hsm/token_session.h"

#include "models/base/handle.h"
#include "models/base/text.h"

#include <QCryptographicHash>
#include <openssl/ec.h>
#include <p11-kit/p11-kit.h>
#include <p11-kit/uri.h>

namespace meshdeck::hsm {
namespace {

using Uri = Handle<P11KitUri, p11_kit_uri_free>;

Result<Uri> parseUri(const std::string& text)
{
    Uri uri(p11_kit_uri_new());
    if (p11_kit_uri_parse(text.c_str(), P11_KIT_URI_FOR_ANY, uri.get()) != P11_KIT_URI_OK ||
        p11_kit_uri_any_unrecognized(uri.get()) != 0)
        return fail(Text::tr("This is not a PKCS#11 URI, such as pkcs11:token=fleet;object=csmp."));
    return uri;
}

std::string textOf(P11KitUri& uri)
{
    char* text = nullptr;
    p11_kit_uri_format(&uri, P11_KIT_URI_FOR_ANY, &text);
    const Handle<char, free> owned(text);
    return text ? text : "";
}

tl::unexpected<Error> failureOf(CK_RV code)
{
    const bool isAboutPin = code == CKR_PIN_INCORRECT || code == CKR_PIN_INVALID || code == CKR_PIN_LEN_RANGE ||
                            code == CKR_PIN_EXPIRED || code == CKR_PIN_LOCKED;
    return fail(isAboutPin ? ErrorCode::Denied : ErrorCode::Unavailable,
                Text::tr("The token has failed: %1.").arg(p11_kit_strerror(code)));
}

/// PKCS#11 gives r and s side by side.
Bytes ecdsaInDer(ByteView pair)
{
    const auto half = static_cast<int>(pair.size() / 2);
    const Handle<ECDSA_SIG, ECDSA_SIG_free> signature(ECDSA_SIG_new());
    ECDSA_SIG_set0(signature.get(), BN_bin2bn(pair.data(), half, nullptr),
                   BN_bin2bn(pair.data() + half, half, nullptr));
    Bytes der(static_cast<std::size_t>(i2d_ECDSA_SIG(signature.get(), nullptr)));
    unsigned char* next = der.data();
    i2d_ECDSA_SIG(signature.get(), &next);
    return der;
}

} // namespace

Result<std::string> tokenUriOf(const std::string& uri, const std::string& pin)
{
    const auto parsed = parseUri(uri);
    if (!parsed)
        return fail(parsed);
    if (p11_kit_uri_get_module_path(parsed->get()) || p11_kit_uri_get_pin_source(parsed->get()))
        return fail(Text::tr("Register the token's module with p11-kit, and give the PIN as the passphrase. The URI "
                             "cannot have module-path or pin-source."));
    if (!pin.empty())
        p11_kit_uri_set_pin_value(parsed->get(), pin.c_str());
    return textOf(**parsed);
}

std::string withoutPin(const std::string& uri)
{
    const auto parsed = parseUri(uri);
    if (!parsed)
        return {};
    p11_kit_uri_set_pin_value(parsed->get(), nullptr);
    return textOf(**parsed);
}

class TokenSession::Handles {
public:
    Handles() = default;
    ~Handles()
    {
        if (session != CK_INVALID_HANDLE)
            library->C_CloseSession(session);
        if (m_modules) // Only then does a module look for its tokens again.
            p11_kit_modules_finalize_and_release(m_modules);
    }
    Q_DISABLE_COPY_MOVE(Handles)

    Result<> logIn(P11KitUri& uri)
    {
        const auto slot = findSlot(uri);
        if (!slot)
            return fail(slot);
        CK_RV code = library->C_OpenSession(*slot, CKF_SERIAL_SESSION, nullptr, nullptr, &session);
        if (const char* given = p11_kit_uri_get_pin_value(&uri); given && code == CKR_OK) {
            Bytes pin = toBytes(asBytes(given));
            code = library->C_Login(session, CKU_USER, pin.data(), pin.size());
        }
        if (code != CKR_OK && code != CKR_USER_ALREADY_LOGGED_IN)
            return failureOf(code);
        return {};
    }

    /// Up to two.
    [[nodiscard]] std::vector<CK_OBJECT_HANDLE> find(CK_OBJECT_CLASS kind, Bytes id, Bytes label) const
    {
        std::vector<CK_ATTRIBUTE> wanted{{CKA_CLASS, &kind, sizeof kind}};
        if (!id.empty())
            wanted.push_back({CKA_ID, id.data(), id.size()});
        if (!label.empty())
            wanted.push_back({CKA_LABEL, label.data(), label.size()});
        std::vector<CK_OBJECT_HANDLE> found(2);
        CK_ULONG count = 0;
        if (library->C_FindObjectsInit(session, wanted.data(), wanted.size()) == CKR_OK) {
            library->C_FindObjects(session, found.data(), found.size(), &count);
            library->C_FindObjectsFinal(session);
        }
        found.resize(count);
        return found;
    }

    /// Empty if there is none.
    [[nodiscard]] Bytes attributeOf(CK_OBJECT_HANDLE object, CK_ATTRIBUTE_TYPE type) const
    {
        Bytes value(16 << 10);
        CK_ATTRIBUTE attribute{type, value.data(), value.size()};
        const bool isRead = library->C_GetAttributeValue(session, object, &attribute, 1) == CKR_OK;
        value.resize(isRead ? attribute.ulValueLen : 0);
        return value;
    }

    /// Of the object of this class that belongs to the private key.
    [[nodiscard]] Bytes attributeOfCompanion(CK_OBJECT_CLASS kind, CK_ATTRIBUTE_TYPE type) const
    {
        const Bytes id = attributeOf(key, CKA_ID);
        const auto found = find(kind, id, id.empty() ? attributeOf(key, CKA_LABEL) : Bytes());
        return found.empty() ? Bytes() : attributeOf(found.front(), type);
    }

    CK_FUNCTION_LIST* library = nullptr;
    CK_SESSION_HANDLE session = CK_INVALID_HANDLE;
    CK_OBJECT_HANDLE key = CK_INVALID_HANDLE;

private:
    /// The PIN must not be tried on a token that was not meant.
    Result<CK_SLOT_ID> findSlot(P11KitUri& uri)
    {
        m_modules = p11_kit_modules_load_and_initialize(0);
        const char* wantedModule = p11_kit_uri_get_module_name(&uri);
        std::vector<CK_SLOT_ID> matching;
        for (CK_FUNCTION_LIST** next = m_modules; next && *next; ++next) {
            const Handle<char, free> name(p11_kit_module_get_name(*next));
            std::vector<CK_SLOT_ID> slots(256);
            CK_ULONG count = slots.size();
            if ((wantedModule && qstrcmp(wantedModule, name.get()) != 0) ||
                (*next)->C_GetSlotList(CK_TRUE, slots.data(), &count) != CKR_OK)
                continue;
            for (const CK_SLOT_ID slot : std::span(slots).first(count)) {
                CK_TOKEN_INFO token{};
                if ((*next)->C_GetTokenInfo(slot, &token) == CKR_OK &&
                    p11_kit_uri_match_token_info(&uri, &token) != 0) {
                    library = *next;
                    matching.push_back(slot);
                }
            }
        }
        if (matching.empty())
            return fail(ErrorCode::Unavailable, Text::tr("No such token is present in a module that p11-kit knows."));
        if (matching.size() > 1)
            return fail(Text::tr("The URI fits several tokens. Add its token= or serial=."));
        return matching.front();
    }

    CK_FUNCTION_LIST** m_modules = nullptr;
};

TokenSession::TokenSession() : m_handles(std::make_unique<Handles>()) {}
TokenSession::~TokenSession() = default;

Result<std::unique_ptr<TokenSession>> TokenSession::open(const std::string& uri)
{
    const auto parsed = parseUri(uri);
    if (!parsed)
        return fail(parsed);
    std::unique_ptr<TokenSession> opened(new TokenSession);
    if (const Result<> loggedIn = opened->m_handles->logIn(**parsed); !loggedIn)
        return fail(loggedIn);
    const auto wanted = [&](CK_ATTRIBUTE_TYPE type) {
        const CK_ATTRIBUTE* attribute = p11_kit_uri_get_attribute(parsed->get(), type);
        return attribute ? toBytes({static_cast<const std::uint8_t*>(attribute->pValue), attribute->ulValueLen})
                         : Bytes();
    };
    const auto keys = opened->m_handles->find(CKO_PRIVATE_KEY, wanted(CKA_ID), wanted(CKA_LABEL));
    if (keys.empty())
        return fail(ErrorCode::NotFound,
                    Text::tr("The token shows no such private key. Most show none without their PIN."));
    if (keys.size() > 1)
        return fail(Text::tr("The URI fits several keys. Add its object= or id=."));
    opened->m_handles->key = keys.front();
    return opened;
}

Bytes TokenSession::certificate() const
{
    return m_handles->attributeOfCompanion(CKO_CERTIFICATE, CKA_VALUE);
}

Result<csmp::PublicKey> TokenSession::publicKey() const
{
    constexpr std::size_t pointSize = 65;
    const Bytes point = m_handles->attributeOfCompanion(CKO_PUBLIC_KEY, CKA_EC_POINT);
    // The standard wraps the point in an OCTET STRING, and some tokens do not.
    if (point.size() == pointSize || point.size() == pointSize + 2)
        return csmp::PublicKey::fromPoint(ByteView(point).last(pointSize));
    if (const Bytes own = certificate(); !own.empty())
        return csmp::PublicKey::fromCertificate(own);
    return fail(Text::tr("The token has neither a public key on P-256 nor a certificate for this key."));
}

Result<Bytes> TokenSession::sign(ByteView data) const
{
    Bytes digest = toBytes(asBytes(QCryptographicHash::hash(data, QCryptographicHash::Sha256).toStdString()));
    CK_MECHANISM ecdsa{CKM_ECDSA, nullptr, 0};
    Bytes pair(256);
    CK_ULONG size = pair.size();
    CK_RV code = m_handles->library->C_SignInit(m_handles->session, &ecdsa, m_handles->key);
    if (code == CKR_OK)
        code = m_handles->library->C_Sign(m_handles->session, digest.data(), digest.size(), pair.data(), &size);
    if (code != CKR_OK)
        return failureOf(code);
    return ecdsaInDer(ByteView(pair).first(size));
}

} // namespace meshdeck::hsm
