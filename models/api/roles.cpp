#include "models/api/roles.h"

#include "models/base/text.h"

namespace meshdeck::api {

Result<> checkPermission(Token::Role role, Token::Role needed)
{
    if (role < needed)
        return fail(
            ErrorCode::Denied,
            Text::tr("This takes the role %1, and your token has the role %2.").arg(nameOf(needed), nameOf(role)));
    return {};
}

QString nameOf(Token::Role role)
{
    return toText(Token::Role_Name(role)).toLower();
}

} // namespace meshdeck::api
