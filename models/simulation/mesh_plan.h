#pragma once

#include "models/base/eui64.h"
#include "models/simulation/profile.h"

#include <optional>
#include <set>
#include <string_view>
#include <vector>

namespace meshdeck::simulation {

/// The draft leaves open how a device shows its blocks.
enum class Bitmap {
    UntilComplete,
    Lasting, ///< Also once the image is complete.
    Window,  ///< 128 blocks at a time, with an offset.
};

struct Model {
    std::string_view name; ///< Also its hardware ID.
    std::string_view description;
    std::uint32_t function = 0;
    Profile profile = Profile::Draft;
    std::array<std::string_view, 3> versions; ///< From the most to the least common.
    Bitmap bitmap = Bitmap::UntilComplete;
    std::string_view maker = "Meshdeck simulator";

    [[nodiscard]] constexpr Departures departures() const { return departuresOf(profile); }
};

/// A device's fixed place in a simulated mesh.
struct Node {
    Eui64 eid;
    const Model* model = nullptr;
    std::string_view firmware; ///< That it starts with.
    std::uint32_t pan = 0;
    std::uint32_t mesh = 0; ///< Counts the border routers from 0, also where their PAN IDs are the same.
    std::uint32_t panSize = 0;
    std::optional<std::uint32_t> parent; ///< An earlier node; empty for the border router.
    std::uint32_t children = 0;
    int hops = 1;
    int rssi = 0;    ///< What its signal drifts around.
    int linkEtx = 0; ///< In 128ths, as in RFC 6551.
    int pathEtx = 0;
};

struct MeshShape {
    std::optional<Profile> profile; ///< Empty for a mix.
    std::string_view model;         ///< If given, all are of this model.
    std::uint32_t panSize = 0;      ///< 0 for at least three PANs of up to 500.
};

/// Lays devices out in PANs. The same arguments give the same mesh; another seed gives other EIDs.
[[nodiscard]] std::vector<Node> planMesh(std::uint32_t devices, std::uint64_t seed, const MeshShape& shape = {});
/// The one that relays for a number of devices which is nearest to this.
std::uint32_t relayOfAbout(const std::vector<Node>& nodes, int devices);
/// A relay and two in three of the nodes behind it, as if the others were on another phase.
std::set<std::uint32_t> feederOf(const std::vector<Node>& nodes, std::uint32_t relay);

/// How many nodes each one relays for.
std::vector<std::uint32_t> countDescendants(const std::vector<Node>& nodes);

} // namespace meshdeck::simulation
