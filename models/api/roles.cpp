#include "models/api/roles.h"

#include "models/base/text.h"

namespace meshdeck::api {
namespace {

Token::Role leastRoleFor(std::string_view name)
{
    const auto isAmong = [name](std::initializer_list<std::string_view> names) {
        return std::ranges::count(names, name) > 0;
    };
    if (isAmong({"ChangeSettings", "ImportKey", "PrepareKey", "SettleKey", "SaveCredential", "RemoveCredential",
                 "SaveGroupKeys", "ExportGroupKeys", "CreateToken", "RevokeToken", "ListTokens", "ControlMember"}))
        return Token::ADMIN;
    // Not ReadTraffic, which shows what DTLS protects, nor ReadTlvs, which costs airtime.
    const bool onlyReads = name.starts_with("Get") || name.starts_with("List") ||
                           isAmong({"BrowseDirectory", "ExportDevices", "PreviewRollout"});
    return onlyReads ? Token::VIEWER : Token::OPERATOR;
}

} // namespace

Result<> checkPermission(Token::Role role, std::string_view method)
{
    const Token::Role needed = leastRoleFor(method.substr(method.rfind('.') + 1));
    if (role < needed)
        return fail(
            Text::tr("This takes the role %1, and your token has the role %2.").arg(nameOf(needed), nameOf(role)));
    return {};
}

QString nameOf(Token::Role role)
{
    return toText(Token::Role_Name(role)).toLower();
}

} // namespace meshdeck::api
