#include "models/fleet/device_profile.h"

#include "models/base/listing.h"

namespace meshdeck::fleet {
namespace {

/// The sources are the agent's repository at 7e6ba60, and its pull request 61 for TI.
const std::vector<DeviceProfile>& builtInProfiles()
{
    static const std::vector<DeviceProfile> profiles{
        {.name = "silabs",
         .hardware = "brd*",
         .maker = "Cisco IIoT",
         .completesAtLastBlock = false,
         .hasRealTopology = false,
         .slotSize = 512 << 10,
         .meshInterface = 2},
        // Silicon Labs' sample also says this until it is given an image for its board, so the limits must suit both.
        {.name = "opencsmp",
         .maker = "Cisco IIoT",
         .model = "OPENCSMP",
         .completesAtLastBlock = false,
         .hasRealTopology = false,
         .meshInterface = 2},
        {.name = "renesas", .maker = "Renesas*", .meshInterface = 1},
        {.name = "ti", .maker = "Texas Instruments", .mostBlocks = 1088, .slotSize = 672 << 10, .meshInterface = 1},
        {.name = "simulator",
         .maker = "Meshdeck simulator",
         .model = "SIM-*",
         .keepsLoadTime = true,
         .honoursGroupMatch = true,
         .answersEveryBlock = false,
         .completesAtLastBlock = false,
         .followsRedirect = true,
         .takesCertificate = true,
         .smallestBlock = minBlockSize,
         .mostBlocks = 65'536,
         .vendorLayout = csmp::VendorLayout::Draft},
        {},
    };
    return profiles;
}

bool fitsPattern(const QString& pattern, const QString& told)
{
    const QStringView text = QStringView(told).trimmed();
    if (pattern.endsWith('*'))
        return text.startsWith(QStringView(pattern).chopped(1), Qt::CaseInsensitive);
    return pattern.isEmpty() || (text.size() == pattern.size() && text.compare(pattern, Qt::CaseInsensitive) == 0);
}

/// How narrow it is: by the number of things that it names, and then by their length.
std::pair<int, qsizetype> narrownessOf(const DeviceProfile& profile)
{
    std::pair<int, qsizetype> narrowness;
    for (const QString& pattern : {profile.hardware, profile.maker, profile.model}) {
        const qsizetype length = pattern.size() - pattern.count('*');
        narrowness.first += length > 0 ? 1 : 0;
        narrowness.second += length;
    }
    return narrowness;
}

auto profileNamed(const QString& name)
{
    return [name](const DeviceProfile& profile) { return profile.name.compare(name, Qt::CaseInsensitive) == 0; };
}

Result<> checkProfile(const DeviceProfile& profile)
{
    if (auto named = checkTitle(profile.name); !named)
        return named;
    if (profileNamed(DeviceProfile().name)(profile))
        return fail(ErrorCode::Conflict,
                    Text::tr("The cautious profile cannot be changed. Add a profile that names your devices."));
    if (narrownessOf(profile).first == 0)
        return fail(Text::tr("A profile needs a hardware ID, a maker or a model by which its devices are known."));
    for (const QString& pattern : {profile.hardware, profile.maker, profile.model}) {
        if (pattern.size() > maxNameLength || pattern.left(pattern.size() - 1).contains('*'))
            return fail(Text::tr("“%1” cannot be matched. Give up to 128 characters, with a * only at the end.")
                            .arg(pattern.left(maxNameLength)));
    }
    // No image is a multiple of nine sizes in a row.
    const std::uint32_t choice = profile.completesAtLastBlock ? 8 : 0;
    if (profile.smallestBlock < minBlockSize || profile.largestBlock > maxBlockSize ||
        profile.smallestBlock > profile.largestBlock)
        return fail(Text::tr("The smallest and the largest block must be in that order, from %1 to %2 bytes.")
                        .arg(minBlockSize)
                        .arg(maxBlockSize));
    if (profile.smallestBlock + choice > profile.largestBlock)
        return fail(Text::tr("A device that completes at the last block needs a size that does not divide the file. "
                             "Leave %1 bytes between the smallest and the largest block.")
                        .arg(choice));
    if (profile.mostBlocks == 0)
        return fail(Text::tr("An image has at least one block."));
    return {};
}

} // namespace

bool DeviceProfile::matches(const Product& product) const
{
    return fitsPattern(maker, product.maker) && fitsPattern(model, product.model) &&
           fitsPattern(hardware, product.hardware);
}

ProfileTable::ProfileTable() : m_all(builtInProfiles()) {}

const DeviceProfile& ProfileTable::of(const Product& product) const
{
    return *std::ranges::find_if(m_all, [&](const DeviceProfile& profile) { return profile.matches(product); });
}

bool ProfileTable::isBuiltIn(const DeviceProfile& profile) const
{
    return std::ranges::none_of(m_own, profileNamed(profile.name));
}

void ProfileTable::arrange()
{
    std::ranges::sort(m_own, [](const DeviceProfile& a, const DeviceProfile& b) {
        return narrownessOf(a) != narrownessOf(b) ? narrownessOf(a) > narrownessOf(b) : a.name < b.name;
    });
    m_all = m_own;
    std::ranges::copy_if(builtInProfiles(), std::back_inserter(m_all),
                         [this](const DeviceProfile& profile) { return isBuiltIn(profile); });
}

Result<> ProfileTable::put(const DeviceProfile& profile)
{
    if (auto checked = checkProfile(profile); !checked)
        return checked;
    if (m_own.size() >= maxProfiles && std::ranges::none_of(m_own, profileNamed(profile.name)))
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 profiles.").arg(maxProfiles));
    std::erase_if(m_own, profileNamed(profile.name));
    m_own.push_back(profile);
    arrange();
    return {};
}

Result<> ProfileTable::remove(const QString& name)
{
    if (std::erase_if(m_own, profileNamed(name)) > 0) {
        arrange();
        return {};
    }
    if (std::ranges::any_of(m_all, profileNamed(name)))
        return fail(ErrorCode::Conflict, Text::tr("The profile “%1” is built in, and cannot be removed.").arg(name));
    return fail(ErrorCode::NotFound, Text::tr("There is no profile “%1”.").arg(name));
}

} // namespace meshdeck::fleet
