#include "models/base/huge_pages.h"

#include <sys/mman.h>

namespace meshdeck {
namespace {

class HugePageMemory final : public std::pmr::memory_resource {
    static constexpr std::size_t leastSize = 4 << 20;

    void* do_allocate(std::size_t size, std::size_t alignment) override
    {
        if (size < leastSize)
            return std::pmr::new_delete_resource()->allocate(size, alignment);
        void* memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (memory == MAP_FAILED)
            throw std::bad_alloc();
        madvise(memory, size, MADV_HUGEPAGE); // A kernel without them refuses, and gives usual pages.
        return memory;
    }

    void do_deallocate(void* memory, std::size_t size, std::size_t alignment) override
    {
        if (size < leastSize)
            std::pmr::new_delete_resource()->deallocate(memory, size, alignment);
        else
            munmap(memory, size);
    }

    [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }
};

} // namespace

std::pmr::memory_resource* hugePageMemory()
{
    static HugePageMemory memory;
    return &memory;
}

} // namespace meshdeck
