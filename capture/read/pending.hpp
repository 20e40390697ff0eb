// A bounded table of things that wait for their other pieces.
#pragma once

#include <list>
#include <map>

#include "capture/read/notes.hpp"

namespace tcaptain::capture {

/// The oldest entry makes way for a new one. Whatever is given up is counted under `loss`.
template <typename Key, typename Value>
class Pending {
public:
    Pending(size_t capacity, Note loss, Notes& notes) : capacity_(capacity), loss_(loss), notes_(notes) {}

    [[nodiscard]] Value* find(const Key& key) {
        const auto found = index_.find(key);
        return found == index_.end() ? nullptr : &found->second->value;
    }

    /// Gives up any entry that has this key.
    Value& start(const Key& key, u64 frame) {
        give_up(key);
        if (entries_.size() == capacity_) give_up(Key(entries_.front().key));
        index_[key] = entries_.insert(entries_.end(), Entry{key, frame, {}});
        return entries_.back().value;
    }

    void remove(const Key& key) {
        const auto found = index_.find(key);
        entries_.erase(found->second);
        index_.erase(found);
    }

    void give_up(const Key& key) {
        const auto found = index_.find(key);
        if (found == index_.end()) return;
        notes_.add(loss_, found->second->frame);
        remove(key);
    }

    void give_up_all() {
        for (const Entry& entry : entries_) notes_.add(loss_, entry.frame);
        index_.clear();
        entries_.clear();
    }

private:
    struct Entry {
        Key key;
        u64 frame;
        Value value;
    };

    size_t capacity_;
    Note loss_;
    Notes& notes_;
    std::list<Entry> entries_;  ///< Oldest first.
    std::map<Key, typename std::list<Entry>::iterator> index_;
};

}  // namespace tcaptain::capture
